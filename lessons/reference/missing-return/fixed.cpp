//! prints: 0
#include <cstdio>

int above_zero(int n) { return n > 0 ? n : 0; }

int main() {
    std::printf("%d\n", above_zero(-3));
}
