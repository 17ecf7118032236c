#include <cstdio>

int main() {
    try {
        throw 4.5; // finding: uncaught-exception
    } catch (int) {
        std::puts("caught");
    }
}
