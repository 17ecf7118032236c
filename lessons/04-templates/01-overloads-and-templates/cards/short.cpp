//! prints: T
#include <cstdio>

//! region: shown
void f(int) { std::puts("int"); }

template <class T>
void f(T) { std::puts("T"); }

int main() {
    short level = 4;
    f(level);
}
//! end
