//! prints: pointer: send the target
//! prints: value: send its bytes
#include <cstdio>

template <class T>
void send(const T&) { std::puts("value: send its bytes"); }

template <class T>
void send(const T*) { std::puts("pointer: send the target"); }

int main() {
    char name[] = "roof";
    const char* fixed = name;
    char* editable = name;
    send(fixed);
    send(editable);
}
