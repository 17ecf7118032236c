//! prints: 3
#include <cstdio>

using Callback = void (*)(void*);

void show(void* context) {
    std::printf("%d\n", *static_cast<int*>(context));
}

int main() {
    int count = 3;
    Callback callback = show;
    callback(&count);
}
