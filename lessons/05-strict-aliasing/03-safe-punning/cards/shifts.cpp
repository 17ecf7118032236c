//! prints: 260
#include <cstdio>

int main() {
    //! region: shown
    unsigned char wire[2] = {1, 4};
    unsigned high = wire[0];
    unsigned n = (high << 8) | wire[1];
    std::printf("%u\n", n);
    //! end
}
