#include <cstdio>

int main() {
    double celsius = 21.5;
    std::printf("%d degrees\n", celsius); // finding: vararg-mismatch
}
