//! prints: caught
#include <cstdio>

int main() {
    try {
        throw 4.5;
    } catch (double) {
        std::puts("caught");
    }
}
