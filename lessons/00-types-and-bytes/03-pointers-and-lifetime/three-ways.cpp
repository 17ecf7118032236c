//! prints: 20 21 21
#include <cstdio>

void by_value(int n) {
    n += 1;
}

void by_pointer(int* p) {
    //! moment: inside
    *p += 1;
}

void by_reference(int& r) {
    r += 1;
}

int main() {
    int a = 20, b = 20, c = 20;
    by_value(a);
    by_pointer(&b);
    by_reference(c);
    std::printf("%d %d %d\n", a, b, c);
}
