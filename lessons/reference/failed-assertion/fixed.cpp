//! prints: 7
#include <cassert>
#include <cstdio>

void show_int(const void* data, unsigned size) {
    assert(size == sizeof(int));
    std::printf("%d\n", *static_cast<const int*>(data));
}

int main() {
    int level = 7;
    show_int(&level, sizeof level);
}
