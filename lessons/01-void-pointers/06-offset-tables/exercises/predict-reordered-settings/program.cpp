//! prints: 60
#include <stddef.h>
#include <cstdio>

enum class Kind { Int, Bool, Float };
struct Field { const char* name; Kind kind; size_t offset; };

void* locate(void* object, const Field& field) {
    return static_cast<unsigned char*>(object) + field.offset;
}

//! region: body
struct Settings { float alarm; char unit; int interval; };

const Field fields[] = {
    {"interval", Kind::Int, offsetof(Settings, interval)},
    {"alarm", Kind::Float, offsetof(Settings, alarm)},
};

int main() {
    Settings settings = {30.5f, 'C', 60};
    void* p = locate(&settings, fields[0]);
    if (fields[0].kind == Kind::Int)
        std::printf("%d\n", *static_cast<int*>(p));
}
//! end
