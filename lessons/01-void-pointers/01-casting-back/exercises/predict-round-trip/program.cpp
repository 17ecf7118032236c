//! prints: 8 8
#include <cstdio>

int main() {
    //! region: body
    int gusts = 3;
    void* erased = &gusts;
    int* back = static_cast<int*>(erased);
    *back += 5;
    std::printf("%d %d\n", gusts, *back);
    //! end
}
