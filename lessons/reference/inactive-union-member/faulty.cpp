#include <cstdio>

union Number {
    int whole;
    float real;
};

int main() {
    Number n;
    n.real = 2.5f;
    std::printf("%d\n", n.whole); // finding: inactive-union-member
}
