//! prints: 3 8 3
#include <any>
#include <cstdio>

int main() {
    //! region: body
    int gusts = 3;
    std::any first = gusts;
    std::any second = first;

    std::any_cast<int&>(first) = 8;

    std::printf("%d %d %d\n", gusts,
                std::any_cast<int>(first),
                std::any_cast<int>(second));
    //! end
}
