//! prints: 1 1 2 1
#include <cstdio>

//! region: body
template <class T>
void tally(const T&) {
    static int calls = 0;
    calls += 1;
    std::printf("%d ", calls);
}

int main() {
    tally("roof");
    tally("garden");
    tally("mast");
    tally(3);
}
//! end
