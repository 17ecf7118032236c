//! prints: 2
#include <cstdio>

int main() {
    int* latest = new int(1);
    delete latest;
    latest = new int(2);
    std::printf("%d\n", *latest);
    delete latest;
}
