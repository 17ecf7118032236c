#include <bit>
#include <cstdint>
#include <cstdio>
#include <cstring>

float read_float(const unsigned char* wire) {
    // Your code goes here.
    return 0;
}

int main() {
    unsigned char wire[4] = {0x41, 0xac, 0x00, 0x00};
    std::printf("%.1f\n", read_float(wire)); // 21.5
}
