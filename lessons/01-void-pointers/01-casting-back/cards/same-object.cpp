#include <cstdio>

int main() {
    //! region: shown
    int level = 4;
    void* p = &level;
    *static_cast<int*>(p) *= 2;
    std::printf("%d\n", level);
    //! end
}
