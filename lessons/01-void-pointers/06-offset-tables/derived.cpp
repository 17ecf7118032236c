#include <stddef.h>

enum class Kind { Int, Bool, Float };
struct Field { const char* name; Kind kind; size_t offset; };

//! region: derived
struct Settings { short interval; bool beep; float alarm; };
const Settings defaults = {60, true, 30.5f};

Kind kind_of(const int*) { return Kind::Int; }
Kind kind_of(const bool*) { return Kind::Bool; }
Kind kind_of(const float*) { return Kind::Float; }

#define FIELD(member) \
    {#member, kind_of(&defaults.member), \
     offsetof(Settings, member)}

const Field fields[] = {
    FIELD(interval), // error: no matching function
    FIELD(beep),
    FIELD(alarm),
};
//! end

int main() {}
