//! prints: 20
#include <cstdio>

void add_twice(unsigned* total, const int* step) {
    *total += *step;
    *total += *step;
}

int main() {
    int n = 5;
    add_twice(reinterpret_cast<unsigned*>(&n), &n);
    std::printf("%d\n", n);
}
