//! prints: 4 and 4 bytes
//! prints: the same bytes
#include <cstdio>
#include <cstring>

int main() {
    int count = 1101791232;
    float celsius = 21.5f;

    std::printf("%zu and %zu bytes\n",
                sizeof count, sizeof celsius);
    if (std::memcmp(&count, &celsius, 4) == 0)
        std::puts("the same bytes");
    else
        std::puts("different bytes");
}
