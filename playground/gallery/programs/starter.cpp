#include <cstdio>

int main() {
    float price = 1.5f;
    void* erased = &price;

    // A void* forgets. What if we remember wrongly?
    int* guess = static_cast<int*>(erased);
    std::printf("%d\n", *guess);
}
