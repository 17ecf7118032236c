#include <cstdio>

enum class Kind { Int, Float, Double };

struct Reading {
    Kind kind;
    void* value;
};

double total(const Reading* list, int count) {
    // Your code goes here.
    return 0;
}

int main() {
    int roof = 3;
    float garden = 1.5f;
    Reading list[] = {{Kind::Int, &roof},
                      {Kind::Float, &garden}};
    std::printf("%.2f\n", total(list, 2));
}
