#include <cstdint>
#include <cstdio>
#include <cstring>

std::uint32_t bits_of(float x) {
    std::uint32_t bits;
    std::memcpy(&bits, &x, sizeof bits);
    return bits;
}

int main() {
    std::printf("%08x\n", bits_of(21.5f));
}
