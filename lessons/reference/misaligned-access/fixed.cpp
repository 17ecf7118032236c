//! prints: 42
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

int main() {
    auto* packet = static_cast<unsigned char*>(std::calloc(8, 1));
    packet[1] = 42;
    uint32_t value;
    std::memcpy(&value, packet + 1, sizeof value);
    std::printf("%u\n", value);
    std::free(packet);
}
