#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int by_name(const void* a, const void* b) {
    return strcmp(a, b);
}

int main(void) {
    const char* names[] = {"wind", "rain", "sun"};
    qsort(names, 3, sizeof names[0], by_name);
    printf("%s %s %s\n", names[0], names[1], names[2]);
}
