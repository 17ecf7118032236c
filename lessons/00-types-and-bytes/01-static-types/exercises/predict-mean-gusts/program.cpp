//! prints: 2.5 2.0
#include <cstdio>

int main() {
    //! region: body
    int gusts = 10;
    int hours = 4;
    double early = static_cast<double>(gusts) / hours;
    double late = static_cast<double>(gusts / hours);
    std::printf("%.1f %.1f\n", early, late);
    //! end
}
