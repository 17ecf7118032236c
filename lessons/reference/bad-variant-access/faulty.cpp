#include <cstdio>
#include <variant>

int main() {
    std::variant<int, double> level = 2.5;
    std::printf("%d\n", std::get<int>(level)); // finding: bad-variant-access
}
