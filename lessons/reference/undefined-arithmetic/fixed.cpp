//! prints: 2592000000
#include <cstdio>

int main() {
    int days = 30;
    long long ms = days * 86400000LL;
    std::printf("%lld\n", ms);
}
