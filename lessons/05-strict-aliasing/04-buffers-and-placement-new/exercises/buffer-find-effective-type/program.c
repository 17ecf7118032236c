#include <stdlib.h>

int main(void) {
    //! region: body
    void* block = malloc(8);
    int* count = block;
    float* level = block;
    *count = 3;
    int before = *count;
    *level = 1.5f;
    int after = *count; // finding: strict-aliasing
    free(block);
    //! end
}
