#include <cstdio>
#include <cstring>

bool receive(const unsigned char* frame, std::size_t length,
             void* out, std::size_t size) {
    // Your code goes here.
    return false;
}

int main() {
    unsigned char frame[] = {0x00, 0x00, 0xAC, 0x41, 0xED};
    float celsius = 0;
    if (receive(frame, sizeof frame, &celsius, sizeof celsius))
        std::printf("%.1f\n", celsius);
    else
        std::puts("dropped");
}
