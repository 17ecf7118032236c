//! prints: string 1
//! prints: Port   0
//! prints: Radio  0
//! prints: Port*  1
#include <cstdio>
#include <string>
#include <type_traits>

struct Port {
    Port(const Port&) = delete;
};

//! region: body
struct Radio {
    Port port;
    int channel;
};

int main() {
    std::printf("string %d\nPort   %d\nRadio  %d\nPort*  %d\n",
                std::is_copy_constructible_v<std::string>,
                std::is_copy_constructible_v<Port>,
                std::is_copy_constructible_v<Radio>,
                std::is_copy_constructible_v<Port*>);
}
//! end
