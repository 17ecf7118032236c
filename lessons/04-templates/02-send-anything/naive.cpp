//! prints: 4 bytes
//! prints: 5 bytes
//! prints: 8 bytes
#include <cstdio>

template <class T>
void send(const T& value) {
    std::printf("%zu bytes\n", sizeof value);
}

int main() {
    int gusts = 3;
    char name[] = "roof";
    char* place = name;
    send(gusts);
    send(name);
    send(place);
}
