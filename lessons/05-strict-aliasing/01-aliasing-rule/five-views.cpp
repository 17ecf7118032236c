//! prints: 7 7 7 7 7
#include <cstddef>
#include <cstdio>

int main() {
    //! region: body
    int gusts = 7;
    void* p = &gusts;

    char a = *static_cast<char*>(p);
    unsigned char b = *static_cast<unsigned char*>(p);
    std::byte c = *static_cast<std::byte*>(p);
    unsigned d = *static_cast<unsigned*>(p);
    signed char e = *static_cast<signed char*>(p); // finding: strict-aliasing

    std::printf("%d %d %d %u %d\n", a, b, int(c), d, e);
    //! end
}
