#include <stdio.h>

int main(void) {
    float price = 1.5f;
    void *erased = &price;

    // In C, a void* converts back with no cast.
    float *back = erased;
    printf("%.2f\n", *back);
}
