#include <cstddef>
#include <cstdio>

//! region: shown
struct S { char a; short b; int c; };

int main() {
    std::printf("%zu %zu\n",
        offsetof(S, b), offsetof(S, c));
}
//! end
