#include <cstdio>

template <class T>
void swap_values(T& a, T& b) {
    T kept = a;
    a = b;
    b = kept;
}

int main() {
    double low = 19.5;
    double high = 12.0;
    swap_values(low, high);
    std::printf("%.1f to %.1f\n", low, high);
}
