#include <stddef.h>
#include <cstdio>
#include <cstring>

struct Field { size_t offset; size_t size; };

void reset(void* object, const void* defaults, Field field) {
    unsigned char* to = static_cast<unsigned char*>(object);
    const unsigned char* from =
        static_cast<const unsigned char*>(defaults);
    std::memcpy(to + field.offset, from + field.offset,
                field.size);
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
