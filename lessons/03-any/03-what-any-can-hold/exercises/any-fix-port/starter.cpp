#include <any>
#include <cstdio>
#include <memory>
#include <type_traits>

struct Port {
    int number;
    Port(int n) : number(n) {}
    Port(const Port&) = delete;
    ~Port() { std::printf("closed %d\n", number); }
};

std::any open_port(int number) {
    Port port(number);
    return &port;
}

int number_of(const std::any& slot) {
    return std::any_cast<Port*>(slot)->number; // finding: use-after-scope
}

int main() {
    std::any slot = open_port(7);
    std::printf("using %d\n", number_of(slot));
}
