#include <any>
#include <cstdio>
#include <typeinfo>

void describe(const std::any& reading) {
    // Your code goes here.
}

int main() {
    describe(3);
    describe(21.5f);
    describe(std::any());
    describe('N');
}
