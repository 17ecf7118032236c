#include <cstdio>

//! region: shown
int set(int* a, int* b) {
    *a = 1;
    *b = 2;
    return *a;
}

int main() {
    int n = 0;
    std::printf("%d\n", set(&n, &n));
}
//! end
