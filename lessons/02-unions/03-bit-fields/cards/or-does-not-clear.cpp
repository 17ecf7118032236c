#include <cstdio>

int main() {
    //! region: shown
    unsigned reg = 0b10;
    unsigned mode = 0b01;
    reg = reg | mode;
    std::printf("%u\n", reg & 0b11);
    //! end
}
