//! prints: 6 5
#include <cstdio>

int main() {
    //! region: body
    int low = 1;
    int high = 5;
    int& r = low;
    r = high;
    r += 1;
    std::printf("%d %d\n", low, high);
    //! end
}
