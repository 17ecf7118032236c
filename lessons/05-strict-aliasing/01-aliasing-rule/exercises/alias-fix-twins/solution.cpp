#include <cstdio>

// The library's. Leave these as they are.
int calls = 0;
void add_tips(long long* count, int more) {
    *count += more;
    calls += 1;
}

void record(long* tips, int more) {
    long long count = *tips;
    add_tips(&count, more);
    *tips = static_cast<long>(count);
}

int main() {
    long tips = 41;
    record(&tips, 1);
    std::printf("%ld\n", tips);
}
