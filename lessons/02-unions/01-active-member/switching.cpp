//! prints: 3 gusts
//! prints: 21.5 degrees
#include <cstdio>

union Value { int gusts; float celsius; };

int main() {
    Value value = {.gusts = 3};
    //! moment: first
    std::printf("%d gusts\n", value.gusts);

    value.celsius = 21.5f;
    std::printf("%.1f degrees\n", value.celsius);
}
