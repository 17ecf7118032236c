//! prints: 41ac0000
//! prints on -O2: 41ac0000
#include <bit>
#include <cstdint>
#include <cstdio>

std::uint32_t bits_of(float value) {
    return std::bit_cast<std::uint32_t>(value);
}

int main() {
    std::printf("%08x\n", bits_of(21.5f));
}
