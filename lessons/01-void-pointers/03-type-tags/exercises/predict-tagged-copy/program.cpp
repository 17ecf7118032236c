#include <cstdio>

enum class Kind { Int, Float };

struct Reading {
    Kind kind;
    void* value;
};

//! region: body
Reading of_int(int n) {
    return {Kind::Int, &n};
}

int main() {
    Reading r = of_int(3);
    if (r.kind == Kind::Int)
        std::printf("%d\n", *static_cast<int*>(r.value)); // finding: use-after-scope
}
//! end
