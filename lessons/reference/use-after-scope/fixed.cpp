//! prints: 7
#include <cstdio>

int main() {
    int reading = 7;
    void* latest = &reading;
    std::printf("%d\n", *static_cast<int*>(latest));
}
