//! prints: 4
#include <any>
#include <cstdio>

int main() {
    //! region: shown
    int level = 4;
    std::any a = level;
    level = 9;
    int n = std::any_cast<int>(a);
    std::printf("%d\n", n);
    //! end
}
