//! prints: 05, mode 2
//! prints on ppc64: 05, mode 2
#include <cstdio>

unsigned char pack(unsigned on, unsigned mode, unsigned rate) {
    return (on & 0b1)
         | ((mode & 0b11) << 1)
         | ((rate & 0b11111) << 3);
}

unsigned mode_of(unsigned char byte) {
    return (byte >> 1) & 0b11;
}

int main() {
    unsigned char byte = pack(1, 2, 0);
    std::printf("%02x, mode %u\n", byte, mode_of(byte));
}
