//! prints: struct 16, union 8
#include <cstdio>

struct All { int gusts; float celsius; double pressure; };
union One { int gusts; float celsius; double pressure; };

int main() {
    All all = {3, 21.5f, 1013.2};
    One one = {.gusts = 3};
    std::printf("struct %zu, union %zu\n",
                sizeof all, sizeof one);
}
