#include <cstdio>

void swap_values(int& a, int& b) {
    int kept = a;
    a = b;
    b = kept;
}

int main() {
    double low = 19.5;
    double high = 12.0;
    swap_values(low, high); // error: no matching function
    std::printf("%.1f to %.1f\n", low, high);
}
