#include <cstdio>

//! region: body
template <class T>
void send(const T& value) {
    const void* data = &value;
    const unsigned char* bytes =
        static_cast<const unsigned char*>(data);
    unsigned char sum = 0;
    for (std::size_t i = 0; i < sizeof(T); i++) {
        std::printf("%02X ", bytes[i]);
        sum += bytes[i];
    }
    std::printf("sum %02X\n", sum);
}

int main() {
    send(3);
    send(7);
    send(21.5f);
    send(0.5);
    send("roof");
    send("garden");
}
//! end
