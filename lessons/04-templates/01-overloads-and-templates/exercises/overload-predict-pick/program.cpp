//! prints: int T int
#include <cstdio>

//! region: body
const char* pick(int) { return "int"; }

template <class T>
const char* pick(T) { return "T"; }

int main() {
    int gusts = 3;
    char unit = 'C';
    std::printf("%s %s %s\n",
                pick(gusts), pick(unit), pick(unit + 1));
}
//! end
