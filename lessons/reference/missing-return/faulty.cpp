#include <cstdio>

int above_zero(int n) { if (n > 0) return n; } // finding: missing-return

int main() {
    std::printf("%d\n", above_zero(-3));
}
