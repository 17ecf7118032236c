#include <cstdio>

int main() {
    //! region: shown
    int rain[4] = {10, 20, 30, 40};
    void* p = rain;
    int* q = static_cast<int*>(p) + 2;
    std::printf("%d\n", *q);
    //! end
}
