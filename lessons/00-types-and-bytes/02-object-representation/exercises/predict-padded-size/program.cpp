//! prints: 12 8
#include <cstdio>

//! region: body
struct Spread { char sensor; int value; char unit; };
struct Sorted { int value; char sensor; char unit; };

int main() {
    std::printf("%zu %zu\n", sizeof(Spread), sizeof(Sorted));
}
//! end
