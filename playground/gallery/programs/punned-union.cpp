#include <stdint.h>
#include <stdio.h>

union Word {
    float real;
    uint32_t bits;
};

int main() {
    union Word word;
    word.real = 1.0f;

    // C allows this read. C++ does not.
    printf("%x\n", word.bits);
}
