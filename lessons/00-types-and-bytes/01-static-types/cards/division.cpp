#include <cstdio>

int main() {
    //! region: shown
    int total = 9;
    double mean = total / 4;
    std::printf("%.2f\n", mean);
    //! end
}
