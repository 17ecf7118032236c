#include <cstdio>

//! region: body
void send_bytes(const void* data, std::size_t size) {
    const unsigned char* bytes =
        static_cast<const unsigned char*>(data);
    unsigned char sum = 0;
    for (std::size_t i = 0; i < size; i++) {
        std::printf("%02X ", bytes[i]);
        sum += bytes[i];
    }
    std::printf("sum %02X\n", sum);
}

template <class T>
void send(const T& value) {
    send_bytes(&value, sizeof value);
}
//! end

int main() {
    send(3);
    send(7);
    send(21.5f);
    send(0.5);
    send("roof");
    send("garden");
}
