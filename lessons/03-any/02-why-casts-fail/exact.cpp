#include <any>
#include <cstdio>

int main() {
    std::any alarm = 2;

    double limit = std::any_cast<double>(alarm); // finding: bad-any-cast
    std::printf("%.1f\n", limit);
}
