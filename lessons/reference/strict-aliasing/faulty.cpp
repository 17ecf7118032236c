#include <cstdint>
#include <cstdio>

int main() {
    float gain = 1.0f;
    uint32_t bits = *reinterpret_cast<uint32_t*>(&gain); // finding: strict-aliasing
    std::printf("%08x\n", bits);
}
