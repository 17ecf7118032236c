//! prints: 15
#include <cstdio>

int main() {
    int samples[3] = {4, 5, 6};
    int sum = 0;
    for (int sample : samples)
        sum += sample;
    std::printf("%d\n", sum);
}
