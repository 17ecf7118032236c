#include <cstdio>

int* open_counter(int start) {
    int count = start;
    return &count;
}

void close_counter(int* counter) {
}

int main() {
    int* gusts = open_counter(3);
    std::printf("%d\n", *gusts); // finding: use-after-scope
    close_counter(gusts);
}
