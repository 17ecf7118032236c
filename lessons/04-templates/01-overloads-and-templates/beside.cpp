//! prints: 1013.2
//! prints: something of 4 bytes
#include <cstdio>

void show(double value) {
    std::printf("%.1f\n", value);
}

template <class T>
void show(T value) {
    std::printf("something of %zu bytes\n", sizeof value);
}

int main() {
    double pressure = 1013.2;
    float celsius = 21.5f;
    show(pressure);
    show(celsius);
}
