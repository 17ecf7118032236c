//! prints: 2.5
#include <cstdio>

union Number {
    int whole;
    float real;
};

int main() {
    Number n;
    n.real = 2.5f;
    std::printf("%.1f\n", n.real);
}
