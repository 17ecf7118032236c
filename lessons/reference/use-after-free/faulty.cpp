#include <cstdio>

int main() {
    int* count = new int(7);
    void* erased = count;
    delete count;
    std::printf("%d\n", *static_cast<int*>(erased)); // finding: use-after-free
}
