#include <stdio.h>
#include <stdlib.h>

int by_value(const void *left, const void *right) {
    int a = *(const int *)left;
    int b = *(const int *)right;
    return (a > b) - (a < b);
}

int main(void) {
    int scores[] = {42, 7, 19, 3};
    qsort(scores, 4, sizeof scores[0], by_value);
    for (int i = 0; i < 4; i++)
        printf("%d\n", scores[i]);
}
