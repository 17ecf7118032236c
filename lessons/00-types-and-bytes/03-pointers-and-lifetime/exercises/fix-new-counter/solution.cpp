#include <cstdio>

int* open_counter(int start) {
    return new int(start);
}

void close_counter(int* counter) {
    delete counter;
}

int main() {
    int* gusts = open_counter(3);
    std::printf("%d\n", *gusts);
    close_counter(gusts);
}
