//! prints: beep is off
#include <stddef.h>
#include <cstdio>

enum class Kind { Int, Bool, Float };
struct Field { const char* name; Kind kind; size_t offset; };

void* locate(void* object, const Field& field) {
    return static_cast<unsigned char*>(object) + field.offset;
}

//! region: changed
struct Settings { short interval; bool beep; float alarm; };

const Field fields[] = {
    {"interval", Kind::Int, offsetof(Settings, interval)},
    {"beep", Kind::Bool, offsetof(Settings, beep)},
    {"alarm", Kind::Float, offsetof(Settings, alarm)},
};

int main() {
    Settings settings = {60, true, 30.5f};

    void* p = locate(&settings, fields[0]);
    if (fields[0].kind == Kind::Int)
        *static_cast<int*>(p) = 30; // finding: strict-aliasing

    std::printf("beep is %s\n", settings.beep ? "on" : "off");
}
//! end
