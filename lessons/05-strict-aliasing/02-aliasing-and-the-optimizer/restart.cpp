//! prints: 0
//! prints on -O2: 1
//! prints on -fno-strict-aliasing: 0
#include <cstdio>

//! region: restart
int restart(int* count, float* total) {
    *count = 1;
    *total = 0.0f; // finding on -O0: strict-aliasing
    return *count;
}
//! end

int main() {
    int count = 7;
    void* erased = &count;
    float* total = static_cast<float*>(erased);
    std::printf("%d\n", restart(&count, total));
}
