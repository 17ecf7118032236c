#include <cstdio>

struct Callback {
    void (*call)(void*);
    void* context;
};

void report(void* context) {
    std::printf("%d\n", *static_cast<int*>(context));
}

int main() {
    int* presses = new int(3);
    Callback onClick{report, presses};

    onClick.call(onClick.context);
    delete presses;
    onClick.call(onClick.context);
}
