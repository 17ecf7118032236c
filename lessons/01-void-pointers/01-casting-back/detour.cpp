//! prints: 21.5
#include <cstdio>

int main() {
    //! region: detour
    float celsius = 21.5f;
    void* latest = &celsius;

    int* wrong = static_cast<int*>(latest);
    void* again = wrong;
    float* right = static_cast<float*>(again);
    std::printf("%.1f\n", *right);
    //! end
}
