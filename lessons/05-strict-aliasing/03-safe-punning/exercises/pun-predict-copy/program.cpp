//! prints: 2.5 -2.5
#include <bit>
#include <cstdint>
#include <cstdio>

int main() {
    //! region: body
    float before = 2.5f;
    auto bits = std::bit_cast<std::uint32_t>(before);
    bits ^= 0x80000000;
    float after = std::bit_cast<float>(bits);
    std::printf("%.1f %.1f\n", before, after);
    //! end
}
