//! prints: 1 3 10
#include <cstdio>

int main() {
    //! region: body
    unsigned char byte = 0b01010111;
    int enabled = byte & 0b1;
    int mode = (byte >> 1) & 0b11;
    int rate = byte >> 3;
    std::printf("%d %d %d\n", enabled, mode, rate);
    //! end
}
