//! prints: 10
#include <cstdio>

int main() {
    bool fast = false;
    int limit = fast ? 100 : 10;
    std::printf("%d\n", limit);
}
