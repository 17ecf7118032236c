#include <cstdint>
#include <cstdio>

std::uint32_t swap_halves(std::uint32_t word) {
    return (word << 16) | (word >> 16);
}

int main() {
    std::printf("%08x\n", swap_halves(0x1111aaaa));
}
