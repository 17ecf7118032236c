#include <cstdio>

int main() {
    double volts = 3.3;
    std::printf("%d\n", volts); // finding: vararg-mismatch
}
