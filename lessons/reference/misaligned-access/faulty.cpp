#include <cstdint>
#include <cstdio>
#include <cstdlib>

int main() {
    auto* packet = static_cast<unsigned char*>(std::calloc(8, 1));
    packet[1] = 42;
    uint32_t value = *reinterpret_cast<uint32_t*>(packet + 1); // finding: misaligned-access
    std::printf("%u\n", value);
    std::free(packet);
}
