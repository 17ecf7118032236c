#include <cstdio>
#include <variant>

struct Offline {};
using Rain = std::variant<int, double, Offline>;

double millimetres(Rain rain) {
    return std::get<double>(rain); // finding: bad-variant-access
}

int main() {
    std::printf("%.2f\n", millimetres(1.5));
    std::printf("%.2f\n", millimetres(3));
}
