// Zero has no branch.
#include <cstdio>

int sign(int n) {
    if (n > 0) return 1;
    if (n < 0) return -1;
} // finding: missing-return

int main() {
    std::printf("%d\n", sign(0));
}
