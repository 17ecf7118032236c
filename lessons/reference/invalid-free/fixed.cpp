//! prints: 6
#include <cstdio>

int main() {
    int* samples = new int[3]{4, 5, 6};
    std::printf("%d\n", samples[2]);
    delete[] samples;
}
