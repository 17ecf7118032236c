//! prints: 2 1
#include <cstdio>

//! region: shown
template <class T>
int tally(T) {
    static int calls = 0;
    return ++calls;
}

int main() {
    tally(3);
    int a = tally(7);
    int b = tally('C');
    std::printf("%d %d\n", a, b);
}
//! end
