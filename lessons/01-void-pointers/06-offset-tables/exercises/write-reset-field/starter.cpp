#include <stddef.h>
#include <cstdio>
#include <cstring>

struct Field { size_t offset; size_t size; };

void reset(void* object, const void* defaults, Field field) {
    // Your code goes here.
}

struct Settings { int interval; bool beep; float alarm; };

int main() {
    const Settings defaults = {60, true, 30.5f};
    Settings mine = {5, false, 99.0f};
    Field alarm = {offsetof(Settings, alarm),
                   sizeof mine.alarm};
    reset(&mine, &defaults, alarm);
    std::printf("%d %.1f\n", mine.interval, mine.alarm);
}
