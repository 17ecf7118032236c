#include <cstdio>

int main() {
    //! region: shown
    double volts = 3.3;
    void* p = &volts;
    float v = *static_cast<float*>(p); // finding: strict-aliasing
    std::printf("%f\n", v);
    //! end
}
