#include <cstdio>

// An int and a float cannot be the same object,
// so the optimizer may return 1 without looking.
[[gnu::noinline]] int reset(int* count, float* level) {
    *count = 1;
    *level = 0.0f;
    return *count;
}

int main() {
    int slot = 0;
    int seen = reset(&slot, reinterpret_cast<float*>(&slot));
    std::printf("%d\n", seen);
}
