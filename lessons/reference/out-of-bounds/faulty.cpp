#include <cstdio>

int main() {
    int samples[3] = {4, 5, 6};
    int sum = 0;
    for (unsigned i = 0; i < sizeof samples; ++i)
        sum += samples[i]; // finding: out-of-bounds
    std::printf("%d\n", sum);
}
