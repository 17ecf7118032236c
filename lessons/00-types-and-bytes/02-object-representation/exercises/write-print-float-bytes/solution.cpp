#include <cstdio>
#include <cstring>

void print_bytes(float value) {
    unsigned char bytes[sizeof value];
    std::memcpy(bytes, &value, sizeof value);
    for (unsigned char byte : bytes)
        std::printf("%02x ", byte);
    std::printf("\n");
}

int main() {
    print_bytes(21.5f);
}
