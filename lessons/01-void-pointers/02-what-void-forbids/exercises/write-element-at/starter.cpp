#include <cstdio>

const void* element_at(const void* array, int size, int index) {
    // Your code goes here.
    return array;
}

int main() {
    int gusts[3] = {3, 8, 5};
    const void* last = element_at(gusts, sizeof(int), 2);
    std::printf("%d\n", *static_cast<const int*>(last));
}
