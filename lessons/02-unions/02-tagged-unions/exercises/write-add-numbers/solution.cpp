#include <cstdio>

enum class Kind { Whole, Real };

struct Number {
    Kind kind;
    union {
        int whole;
        double real;
    };
};

double as_real(Number n) {
    if (n.kind == Kind::Whole) return n.whole;
    return n.real;
}

Number add(Number a, Number b) {
    if (a.kind == Kind::Whole && b.kind == Kind::Whole)
        return {.kind = Kind::Whole,
                .whole = a.whole + b.whole};
    return {.kind = Kind::Real,
            .real = as_real(a) + as_real(b)};
}

int main() {
    Number sum = add({.kind = Kind::Whole, .whole = 3},
                     {.kind = Kind::Real, .real = 0.5});
    if (sum.kind == Kind::Whole)
        std::printf("whole %d\n", sum.whole);
    else
        std::printf("real %.2f\n", sum.real);
}
