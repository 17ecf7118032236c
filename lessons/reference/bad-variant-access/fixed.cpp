//! prints: not an int
#include <cstdio>
#include <variant>

int main() {
    std::variant<int, double> level = 2.5;
    if (int* whole = std::get_if<int>(&level))
        std::printf("%d\n", *whole);
    else
        std::puts("not an int");
}
