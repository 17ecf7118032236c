//! prints: 18.00 21.25 21.50
#include <stdio.h>
#include <stdlib.h>

int coldest_first(const void* a, const void* b) {
    const float* x = a;
    const float* y = b;
    //! moment: comparing
    if (*x < *y) return -1;
    if (*x > *y) return 1;
    return 0;
}

int main(void) {
    float days[] = {21.5f, 18.0f, 21.25f};
    qsort(days, 3, sizeof days[0], coldest_first);
    printf("%.2f %.2f %.2f\n", days[0], days[1], days[2]);
}
