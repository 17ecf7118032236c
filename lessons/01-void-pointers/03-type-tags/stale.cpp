//! prints: 3
//! prints: 1101791232
#include <cstdio>

enum class Kind { Int, Float };

struct Reading {
    Kind kind;
    void* value;
};

//! region: main
void print(Reading r) {
    switch (r.kind) {
    case Kind::Int:
        std::printf("%d\n", *static_cast<int*>(r.value)); // finding: strict-aliasing
        break;
    case Kind::Float:
        std::printf("%.1f\n", *static_cast<float*>(r.value));
        break;
    }
}

int main() {
    int gusts = 3;
    float celsius = 21.5f;

    Reading latest = {Kind::Int, &gusts};
    print(latest);
    latest.value = &celsius;
    //! moment: moved
    print(latest);
}
//! end
