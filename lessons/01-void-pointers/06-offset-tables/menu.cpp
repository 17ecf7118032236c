//! prints: interval, at 0: 60
//! prints: beep, at 4: on
//! prints: alarm, at 8: 30.5
#include <stddef.h>
#include <cstdio>

struct Settings { int interval; bool beep; float alarm; };

enum class Kind { Int, Bool, Float };
struct Field { const char* name; Kind kind; size_t offset; };

const Field fields[] = {
    {"interval", Kind::Int, offsetof(Settings, interval)},
    {"beep", Kind::Bool, offsetof(Settings, beep)},
    {"alarm", Kind::Float, offsetof(Settings, alarm)},
};

void* locate(void* object, const Field& field) {
    return static_cast<unsigned char*>(object) + field.offset;
}

int main() {
    Settings settings = {60, true, 30.5f};
    for (const Field& field : fields) {
        void* p = locate(&settings, field);
        //! moment: found
        std::printf("%s, at %zu: ", field.name, field.offset);
        if (field.kind == Kind::Int)
            std::printf("%d\n", *static_cast<int*>(p));
        else if (field.kind == Kind::Bool)
            std::puts(*static_cast<bool*>(p) ? "on" : "off");
        else
            std::printf("%.1f\n", *static_cast<float*>(p));
    }
}
