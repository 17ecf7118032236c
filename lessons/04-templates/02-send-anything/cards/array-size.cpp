//! prints: 3
#include <cstdio>

//! region: shown
template <class T>
void f(const T& value) {
    std::printf("%zu\n", sizeof value);
}

int main() {
    char word[] = "hi";
    f(word);
}
//! end
