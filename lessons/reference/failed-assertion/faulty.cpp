#include <cassert>
#include <cstdio>

void show_int(const void* data, unsigned size) {
    assert(size == sizeof(int)); // finding: failed-assertion
    std::printf("%d\n", *static_cast<const int*>(data));
}

int main() {
    short level = 7;
    show_int(&level, sizeof level);
}
