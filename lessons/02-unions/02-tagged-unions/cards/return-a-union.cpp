#include <cstdio>

//! region: shown
union U { int n; float x; };

U make(int n) {
    return {.n = n * 2};
}

int main() {
    U u = make(4);
    std::printf("%d\n", u.n);
}
//! end
