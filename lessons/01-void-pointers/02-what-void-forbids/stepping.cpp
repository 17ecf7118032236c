//! prints: 5 5
#include <cstdio>

int main() {
    int gusts[3] = {3, 8, 5};
    void* erased = gusts;

    int* by_element = static_cast<int*>(erased) + 2;

    unsigned char* bytes = static_cast<unsigned char*>(erased);
    void* by_byte = bytes + 2 * sizeof(int);

    std::printf("%d %d\n",
                *by_element, *static_cast<int*>(by_byte));
}
