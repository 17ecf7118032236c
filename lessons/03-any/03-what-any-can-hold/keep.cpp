//! prints: 3 gusts, port 7
#include <any>
#include <cstdio>
#include <type_traits>

struct Port {
    int number;
    Port(int n) : number(n) {}
    Port(const Port&) = delete;
};

template <class T>
std::any keep(T& value) {
    if constexpr (std::is_copy_constructible_v<T>)
        return value;
    else
        return &value;
}

int main() {
    int gusts = 3;
    Port port(7);
    std::any a = keep(gusts);
    std::any b = keep(port);
    std::printf("%d gusts, port %d\n", std::any_cast<int>(a),
                std::any_cast<Port*>(b)->number);
}
