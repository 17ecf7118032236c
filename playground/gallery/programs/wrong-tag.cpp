#include <cstdio>

enum class Kind { Int, Float };

struct Value {
    Kind kind;
    void* data;
};

void print(const Value& value) {
    if (value.kind == Kind::Int)
        std::printf("%d\n", *static_cast<int*>(value.data));
    else
        std::printf("%g\n", *static_cast<float*>(value.data));
}

int main() {
    float celsius = 21.5f;
    Value reading{Kind::Int, &celsius};  // The wrong tag.
    print(reading);
}
