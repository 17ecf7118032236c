//! prints: 0
//! prints on -O2: 0
#include <cstdio>

int restart(int* count, int* total) {
    *count = 1;
    *total = 0;
    return *count;
}

int main() {
    int count = 7;
    std::printf("%d\n", restart(&count, &count));
}
