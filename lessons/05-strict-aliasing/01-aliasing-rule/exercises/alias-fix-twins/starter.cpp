#include <cstdio>

// The library's. Leave these as they are.
int calls = 0;
void add_tips(long long* count, int more) {
    *count += more; // finding: strict-aliasing
    calls += 1;
}

void record(long* tips, int more) {
    add_tips(reinterpret_cast<long long*>(tips), more);
}

int main() {
    long tips = 41;
    record(&tips, 1);
    std::printf("%ld\n", tips);
}
