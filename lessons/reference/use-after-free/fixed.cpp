//! prints: 7
#include <cstdio>

int main() {
    int* count = new int(7);
    void* erased = count;
    std::printf("%d\n", *static_cast<int*>(erased));
    delete count;
}
