#include <cstdio>
#include <cstring>

int main() {
    //! region: shown
    float sent = 21.5f, received;
    unsigned char wire[sizeof sent];
    std::memcpy(wire, &sent, sizeof wire);
    std::memcpy(&received, wire, sizeof wire);
    std::printf("%.1f\n", received);
    //! end
}
