#include <cstdio>
#include <variant>

struct Offline {};
using Rain = std::variant<int, double, Offline>;

struct Amount {
    double operator()(int whole) { return whole; }
    double operator()(double exact) { return exact; }
    double operator()(Offline) { return 0; }
};

double millimetres(Rain rain) {
    return std::visit(Amount{}, rain);
}

int main() {
    std::printf("%.2f\n", millimetres(1.5));
    std::printf("%.2f\n", millimetres(3));
}
