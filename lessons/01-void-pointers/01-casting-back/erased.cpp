//! prints: 3 gusts
//! prints: 21.5 degrees
#include <cstdio>

int main() {
    int gusts = 3;
    float celsius = 21.5f;

    void* latest = &gusts;
    int* count = static_cast<int*>(latest);
    std::printf("%d gusts\n", *count);

    latest = &celsius;
    //! region: back
    float* degrees = static_cast<float*>(latest);
    std::printf("%.1f degrees\n", *degrees);
    //! end
}
