//! prints: copied 62723
//! prints: shifted 1013
//! prints on ppc64: copied 1013
//! prints on ppc64: shifted 1013
#include <cstdint>
#include <cstdio>
#include <cstring>

int main() {
    //! region: body
    unsigned char wire[2] = {0x03, 0xf5};

    std::uint16_t copied;
    std::memcpy(&copied, wire, sizeof copied);

    unsigned high = static_cast<unsigned>(wire[0]);
    unsigned shifted = (high << 8) | wire[1];

    std::printf("copied %d\nshifted %u\n", copied, shifted);
    //! end
}
