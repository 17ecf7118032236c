#include <cstdio>

int main() {
    bool fast = false;
    int limit;
    if (fast) limit = 100;
    std::printf("%d\n", limit); // finding: uninitialized-read
}
