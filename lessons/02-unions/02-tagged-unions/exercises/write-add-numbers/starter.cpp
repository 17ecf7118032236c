#include <cstdio>

enum class Kind { Whole, Real };

struct Number {
    Kind kind;
    union {
        int whole;
        double real;
    };
};

Number add(Number a, Number b) {
    // Your code goes here.
    return a;
}

int main() {
    Number sum = add({.kind = Kind::Whole, .whole = 3},
                     {.kind = Kind::Real, .real = 0.5});
    if (sum.kind == Kind::Whole)
        std::printf("whole %d\n", sum.whole);
    else
        std::printf("real %.2f\n", sum.real);
}
