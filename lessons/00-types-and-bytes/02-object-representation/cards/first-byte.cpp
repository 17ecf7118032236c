//! prints: 34
#include <cstdint>
#include <cstdio>
#include <cstring>

int main() {
    //! region: shown
    std::uint16_t id = 0x1234;
    unsigned char bytes[2];
    std::memcpy(bytes, &id, 2);
    std::printf("%x\n", bytes[0]);
    //! end
}
