#include <bit>
#include <cstdio>

int main() {
    //! region: shown
    float volts = 3.3f;
    int* p = std::bit_cast<int*>(&volts);
    std::printf("%d\n", *p); // finding: strict-aliasing
    //! end
}
