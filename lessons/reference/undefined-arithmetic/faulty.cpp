#include <cstdio>

int main() {
    int days = 30;
    long long ms = days * 86400000; // finding: undefined-arithmetic
    std::printf("%lld\n", ms);
}
