//! prints: 3
#include <cstdio>
#include <new>

int main() {
    //! region: body
    alignas(int) unsigned char slot[sizeof(int)];
    new (slot) int(3);

    int* gusts = std::launder(reinterpret_cast<int*>(slot));
    //! end
    std::printf("%d\n", *gusts);
}
