//! prints: 3f800000
#include <cstdint>
#include <cstdio>
#include <cstring>

int main() {
    float gain = 1.0f;
    uint32_t bits;
    std::memcpy(&bits, &gain, sizeof bits);
    std::printf("%08x\n", bits);
}
