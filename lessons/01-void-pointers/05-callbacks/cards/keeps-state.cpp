#include <cstdio>

//! region: shown
void twice(void (*f)(void*), void* p) {
    f(p);
    f(p);
}
void grow(void* p) {
    *static_cast<int*>(p) *= 2;
}
int main() {
    int n = 3;
    twice(grow, &n);
    std::printf("%d\n", n);
}
//! end
