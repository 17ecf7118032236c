//! prints: 3.00
#include <cstdio>

int main() {
    int reading = 3;
    double rain = 7.5;

    reading = rain;
    double half = reading / 2;
    std::printf("%.2f\n", half);
}
