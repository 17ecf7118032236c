#include <cstdio>

int main() {
    //! region: shown
    long tips = 5;
    void* p = &tips;
    *static_cast<long long*>(p) = 6; // finding: strict-aliasing
    std::printf("%ld\n", tips);
    //! end
}
