#include <new>

int main() {
    //! region: shown
    alignas(8) unsigned char slot[8];
    int* n = new (slot) int(3);
    float* f = new (slot) float(1.5f);
    float a = *f;
    int b = *n; // finding: strict-aliasing
    //! end
}
