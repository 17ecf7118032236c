#include <bit>
#include <cstdint>
#include <cstdio>

float read_float(const unsigned char* wire) {
    std::uint32_t bits = 0;
    for (int i = 0; i < 4; ++i) {
        bits = (bits << 8) | wire[i];
    }
    return std::bit_cast<float>(bits);
}

int main() {
    unsigned char wire[4] = {0x41, 0xac, 0x00, 0x00};
    std::printf("%.1f\n", read_float(wire)); // 21.5
}
