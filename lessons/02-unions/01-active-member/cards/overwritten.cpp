#include <cstdio>

//! region: shown
union U { int wind; float rain; };

int main() {
    U u = {.wind = 3};
    u.rain = 0.5f;
    std::printf("%d\n", u.wind); // finding: inactive-union-member
}
//! end
