#include <any>
#include <cstdio>

struct Box {
    double x, y, w, h;
};

int main() {
    std::any small = 42;
    std::any large = Box{0, 0, 16, 9};

    std::printf("%d\n", std::any_cast<int>(small));
    std::printf("%g\n", std::any_cast<Box&>(large).w);
}
