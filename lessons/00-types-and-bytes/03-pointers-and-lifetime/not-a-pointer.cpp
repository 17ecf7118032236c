//! prints: sizeof gusts: 4
//! prints: sizeof pointer: 8
//! prints: sizeof reference: 4
//! prints: &reference is &gusts
#include <cstdio>

int main() {
    int gusts = 3;
    int* const pointer = &gusts;
    int& reference = gusts;

    std::printf("sizeof gusts: %zu\n", sizeof gusts);
    std::printf("sizeof pointer: %zu\n", sizeof pointer);
    std::printf("sizeof reference: %zu\n", sizeof reference);
    if (&reference == &gusts)
        std::puts("&reference is &gusts");
}
