//! prints: 05
//! prints on ppc64: c0
#include <cstdio>

struct Control {
    unsigned char enabled : 1;
    unsigned char mode : 2;
    unsigned char rate : 5;
};

union Register {
    Control bits;
    unsigned char byte;
};

int main() {
    Register reg;
    reg.bits = {.enabled = 1, .mode = 2, .rate = 0};
    std::printf("%02x\n", reg.byte); // finding: inactive-union-member
}
