//! prints: 1101791232
#include <cstdio>

union Value { int gusts; float celsius; };

int main() {
    Value value = {.gusts = 3};
    value.celsius = 21.5f;
    std::printf("%d\n", value.gusts); // finding: inactive-union-member
}
