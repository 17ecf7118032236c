//! prints: 1101791232
#include <stdio.h>

union Value { int gusts; float celsius; };

int main(void) {
    union Value value = {.gusts = 3};
    value.celsius = 21.5f;
    printf("%d\n", value.gusts);
}
