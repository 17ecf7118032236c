//! prints: int: 4, was 3
#include <any>
#include <cstdio>

int main() {
    //! region: body
    std::any gusts = 3;

    int before = std::any_cast<int>(gusts);
    std::any_cast<int&>(gusts) += 1;

    if (float* f = std::any_cast<float>(&gusts))
        std::printf("float: %.1f\n", *f);
    else if (int* n = std::any_cast<int>(&gusts))
        std::printf("int: %d, was %d\n", *n, before);
    //! end
}
