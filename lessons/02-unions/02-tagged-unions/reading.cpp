//! prints: 3 gusts
//! prints: 21.5 degrees
#include <cstdio>

enum class Kind { Wind, Heat };

struct Reading {
    Kind kind;
    union {
        int gusts;
        float celsius;
    };
};

Reading measure(bool wind) {
    if (wind) return {.kind = Kind::Wind, .gusts = 3};
    return {.kind = Kind::Heat, .celsius = 21.5f};
}

void print(Reading r) {
    switch (r.kind) {
    case Kind::Wind:
        std::printf("%d gusts\n", r.gusts);
        break;
    case Kind::Heat:
        std::printf("%.1f degrees\n", r.celsius);
        break;
    }
}

int main() {
    Reading first = measure(true);
    Reading second = measure(false);
    print(first);
    print(second);
}
