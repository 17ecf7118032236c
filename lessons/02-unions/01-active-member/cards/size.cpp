#include <cstdio>

//! region: shown
union U { char c; int n; double x; };

int main() {
    std::printf("%zu\n", sizeof(U));
}
//! end
