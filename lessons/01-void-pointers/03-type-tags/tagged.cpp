//! prints: 4
//! prints: 21.5
#include <cstdio>

enum class Kind { Int, Float };

struct Reading {
    Kind kind;
    void* value;
};

void print(Reading r) {
    switch (r.kind) {
    case Kind::Int:
        std::printf("%d\n", *static_cast<int*>(r.value));
        break;
    case Kind::Float:
        std::printf("%.1f\n", *static_cast<float*>(r.value));
        break;
    }
}

int main() {
    int gusts = 3;
    float celsius = 21.5f;
    Reading list[] = {{Kind::Int, &gusts},
                      {Kind::Float, &celsius}};
    gusts += 1;
    for (Reading r : list) print(r);
}
