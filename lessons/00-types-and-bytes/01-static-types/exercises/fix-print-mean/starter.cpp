#include <cstdio>

void print_mean(int gusts, int hours) {
    std::printf("%.1f\n", gusts / hours); // finding: vararg-mismatch
}

int main() {
    print_mean(10, 4);
}
