//! prints: ref
#include <cstdio>

//! region: shown
template <class T>
void f(const T&) { std::puts("ref"); }

template <class T>
void f(const T*) { std::puts("ptr"); }

int main() {
    int level = 4;
    int* p = &level;
    f(p);
}
//! end
