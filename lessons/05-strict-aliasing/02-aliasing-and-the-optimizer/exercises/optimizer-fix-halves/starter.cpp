#include <cstdint>
#include <cstdio>

std::uint32_t swap_halves(std::uint32_t word) {
    auto* half = reinterpret_cast<std::uint16_t*>(&word);
    std::uint16_t kept = half[0]; // finding: strict-aliasing
    half[0] = half[1]; // finding: strict-aliasing
    half[1] = kept; // finding: strict-aliasing
    return word;
}

int main() {
    std::printf("%08x\n", swap_halves(0x1111aaaa));
}
