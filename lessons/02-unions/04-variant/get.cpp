//! prints: not an int
//! prints: 21.5 degrees
#include <cstdio>
#include <variant>

int main() {
    std::variant<int, float> reading = 21.5f;

    try {
        int gusts = std::get<int>(reading); // finding: bad-variant-access
        std::printf("%d gusts\n", gusts);
    } catch (const std::bad_variant_access&) {
        std::puts("not an int");
    }

    if (float* celsius = std::get_if<float>(&reading))
        std::printf("%.1f degrees\n", *celsius);
}
