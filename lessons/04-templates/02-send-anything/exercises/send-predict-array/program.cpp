//! prints: 4
#include <cstdio>

//! region: body
template <class T>
void send(const T& value) {
    std::printf("%zu\n", sizeof value);
}

template <class T>
void send(T* pointer) {
    std::printf("%zu\n", sizeof *pointer);
}

int main() {
    int week[7] = {3, 7, 2, 0, 0, 5, 9};
    send(week);
}
//! end
