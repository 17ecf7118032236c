//! prints: 1101791232
#include <cstdio>

int main() {
    //! region: idea
    float celsius = 21.5f;
    void* erased = &celsius;
    int n = *static_cast<int*>(erased); // finding: strict-aliasing
    std::printf("%d\n", n);
    //! end
}
