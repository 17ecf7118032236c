#include <cstdio>

enum class Kind { Int, Float, Double };

struct Reading {
    Kind kind;
    void* value;
};

double total(const Reading* list, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
        void* value = list[i].value;
        switch (list[i].kind) {
        case Kind::Int:
            sum += *static_cast<int*>(value);
            break;
        case Kind::Float:
            sum += *static_cast<float*>(value);
            break;
        case Kind::Double:
            sum += *static_cast<double*>(value);
            break;
        }
    }
    return sum;
}

int main() {
    int roof = 3;
    float garden = 1.5f;
    Reading list[] = {{Kind::Int, &roof},
                      {Kind::Float, &garden}};
    std::printf("%.2f\n", total(list, 2));
}
