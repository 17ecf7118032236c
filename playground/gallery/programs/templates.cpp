#include <cstdio>

template <class T>
void exchange(T& a, T& b) {
    T kept = a;
    a = b;
    b = kept;
}

struct Point {
    double x, y;
};

int main() {
    int i = 1, j = 2;
    unsigned u = 3, v = 4;
    const char *yes = "yes", *no = "no";
    int *p = &i, *q = &j;
    Point here{0, 0}, there{3, 4};

    exchange(i, j);
    exchange(u, v);
    exchange(yes, no);
    exchange(p, q);
    exchange(here, there);
    std::printf("%d %u %s %d %g\n", i, u, yes, *p, here.x);
}
