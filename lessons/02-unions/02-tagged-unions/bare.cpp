//! prints: 21.5
#include <cstdio>

union Value { int gusts; float celsius; };

Value measure(bool wind) {
    if (wind) return {.gusts = 3};
    return {.celsius = 21.5f};
}

int main() {
    std::printf("%.1f\n", measure(false).celsius);
}
