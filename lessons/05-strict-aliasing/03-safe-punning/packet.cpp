//! prints: sensor 2: 21.5
#include <cstdio>
#include <cstring>

int main() {
    unsigned char packet[5] = {2, 0x00, 0x00, 0xac, 0x41};

    float celsius;
    std::memcpy(&celsius, packet + 1, sizeof celsius);
    std::printf("sensor %d: %.1f\n", packet[0], celsius);
}
