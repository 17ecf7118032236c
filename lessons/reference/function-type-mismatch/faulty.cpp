#include <cstdio>

using Callback = void (*)(void*);

void show(int* count) {
    std::printf("%d\n", *count);
}

int main() {
    int count = 3;
    Callback callback = reinterpret_cast<Callback>(show);
    callback(&count); // finding: function-type-mismatch
}
