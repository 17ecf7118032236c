//! prints: 7 9 21.5
#include <cstdio>

template <class T>
T larger(T a, T b) {
    return a < b ? b : a;
}

int main() {
    int today = larger(3, 7);
    int week = larger(today, 9);
    double warmest = larger(21.5, 19.0);
    std::printf("%d %d %.1f\n", today, week, warmest);
}
