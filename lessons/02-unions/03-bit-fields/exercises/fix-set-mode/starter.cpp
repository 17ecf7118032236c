//! target: ppc64
#include <cstdio>

struct Control {
    unsigned char enabled : 1, mode : 2, rate : 5;
};

unsigned char with_mode(unsigned char byte, unsigned mode) {
    union { unsigned char byte; Control bits; } reg;
    reg.byte = byte;
    reg.bits.mode = mode;
    return reg.byte; // finding: inactive-union-member
}

int main() {
    std::printf("%02x\n", with_mode(0x57, 2));
}
