//! prints on -O0: two addresses
//! prints on -O2: two addresses
#include <cstdio>

//! region: body
template <class T>
void announce() {
    std::printf("%zu bytes follow\n", sizeof(T));
}

// volatile: make the running program do the comparing.
void (*volatile for_int)() = announce<int>;
void (*volatile for_float)() = announce<float>;

int main() {
    for_int();
    for_float();
    bool merged = for_int == for_float;
    std::puts(merged ? "one address" : "two addresses");
}
//! end
