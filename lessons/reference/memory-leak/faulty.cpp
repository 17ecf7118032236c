#include <cstdio>

int main() {
    int* latest = new int(1); // finding: memory-leak
    latest = new int(2);
    std::printf("%d\n", *latest);
    delete latest;
}
