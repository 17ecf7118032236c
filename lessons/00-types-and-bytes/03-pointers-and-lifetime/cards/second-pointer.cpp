#include <cstdio>

int main() {
    //! region: shown
    int* a = new int(3);
    int* b = a;
    delete a;
    a = nullptr;
    if (b != nullptr)
        std::printf("%d\n", *b); // finding: use-after-free
    //! end
}
