#include <cstddef>

//! region: shown
struct S { int id; float gain; };
using Byte = unsigned char;

int main() {
    S s = {1, 0.5f};
    void* base = &s;
    void* p = static_cast<Byte*>(base)
              + offsetof(S, gain);
    *static_cast<int*>(p) = 2; // finding: strict-aliasing
}
//! end
