//! target: ppc64
#include <cstring>

struct Control {
    unsigned char enabled : 1, mode : 2, rate : 5;
};

unsigned char with_mode(unsigned char byte, unsigned mode) {
    Control bits;
    std::memcpy(&bits, &byte, 1);
    bits.mode = mode;
    std::memcpy(&byte, &bits, 1);
    return byte;
}

int main() {}
