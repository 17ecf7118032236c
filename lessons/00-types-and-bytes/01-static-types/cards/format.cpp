#include <cstdio>

int main() {
    //! region: shown
    int gusts = 3;
    std::printf("%f\n", gusts); // finding: vararg-mismatch
    //! end
}
