//! prints: int 3
//! prints: double 21.5
#include <cstdio>

void show(int value) {
    std::printf("int %d\n", value);
}

void show(double value) {
    //! moment: inside
    std::printf("double %.1f\n", value);
}

int main() {
    int gusts = 3;
    float celsius = 21.5f;
    show(gusts);
    show(celsius);
}
