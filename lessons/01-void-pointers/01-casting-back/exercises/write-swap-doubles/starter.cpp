#include <cstdio>

void swap_doubles(void* a, void* b) {
    // Your code goes here.
}

int main() {
    double low = 19.5;
    double high = 12.0;
    swap_doubles(&low, &high);
    std::printf("%.1f to %.1f\n", low, high);
}
