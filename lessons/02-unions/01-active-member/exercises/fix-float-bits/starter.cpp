#include <cstdint>
#include <cstdio>
#include <cstring>

std::uint32_t bits_of(float x) {
    union { float real; std::uint32_t bits; } pun;
    pun.real = x;
    return pun.bits; // finding: inactive-union-member
}

int main() {
    std::printf("%08x\n", bits_of(21.5f));
}
