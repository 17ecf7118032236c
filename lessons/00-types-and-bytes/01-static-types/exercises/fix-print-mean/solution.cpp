#include <cstdio>

void print_mean(int gusts, int hours) {
    double mean = static_cast<double>(gusts) / hours;
    std::printf("%.1f\n", mean);
}

int main() {
    print_mean(10, 4);
}
