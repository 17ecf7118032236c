//! prints: 2 elements: 4 bytes 4 bytes
//! prints: target: 4 bytes
//! prints: text: roof
#include <cstdio>

//! region: body
template <class T>
struct Wire {
    static void put(const T&) {
        std::printf("%zu bytes ", sizeof(T));
    }
};

template <class T>
struct Wire<T*> {
    static void put(const T* pointer) {
        std::printf("target: ");
        Wire<T>::put(*pointer);
    }
};

template <class T, std::size_t N>
struct Wire<T[N]> {
    static void put(const T* items) {
        std::printf("%zu elements: ", N);
        for (std::size_t i = 0; i < N; i++)
            Wire<T>::put(items[i]);
    }
};

template <>
struct Wire<const char*> {
    static void put(const char* text) {
        std::printf("text: %s", text);
    }
};

template <class T>
void send(const T& value) {
    Wire<T>::put(value);
    std::printf("\n");
}

int main() {
    int gusts[] = {3, 7};
    const char* place = "roof";
    send(gusts);
    send(&gusts[0]);
    send(place);
}
//! end
