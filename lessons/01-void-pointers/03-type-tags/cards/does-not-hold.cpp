#include <cstdio>

//! region: shown
enum Kind { Int, Float };
struct Value { Kind kind; void* p; };

int main() {
    int n = 3;
    Value now = {Int, &n};
    Value saved = now;
    *static_cast<int*>(now.p) = 9;
    int* old = static_cast<int*>(saved.p);
    std::printf("%d\n", *old);
}
//! end
