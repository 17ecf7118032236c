//! prints: 42
#include <cstdio>

void add_tip(long long* count) {
    *count += 1; // finding: strict-aliasing
}

int main() {
    long tips = 41;
    add_tip(reinterpret_cast<long long*>(&tips));
    std::printf("%ld\n", tips);
}
