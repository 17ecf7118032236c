#include <stdalign.h>
#include <stdlib.h>

int main(void) {
    void* block = malloc(8);
    *(int*)block = 3;
    *(float*)block = 21.5f;
    free(block);

    alignas(float) unsigned char array[8];
    *(float*)array = 21.5f; // finding: strict-aliasing
}
