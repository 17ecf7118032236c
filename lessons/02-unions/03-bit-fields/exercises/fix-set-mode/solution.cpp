//! target: ppc64
#include <cstdio>

unsigned char with_mode(unsigned char byte, unsigned mode) {
    unsigned mask = 0b11 << 1;
    return (byte & ~mask) | ((mode << 1) & mask);
}

int main() {
    std::printf("%02x\n", with_mode(0x57, 2));
}
