//! prints: 1101791232
#include <cstdio>

int main() {
    float celsius = 21.5f;
    void* latest = &celsius;

    int* count = static_cast<int*>(latest);
    std::printf("%d\n", *count); // finding: strict-aliasing
}
