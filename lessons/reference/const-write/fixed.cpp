//! prints: Uno
#include <cstdio>

int main() {
    char name[] = "uno";
    name[0] = 'U';
    std::puts(name);
}
