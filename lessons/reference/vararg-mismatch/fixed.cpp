//! prints: 3.3
#include <cstdio>

int main() {
    double volts = 3.3;
    std::printf("%.1f\n", volts);
}
