#include <cstdio>

template <class T>
struct Wire {
    static void put(const T&) {
        std::printf("%zu bytes\n", sizeof(T));
    }
};

template <class T>
struct Wire<T*> {
    static void put(const T* p) { Wire<T>::put(*p); }
};

template <>
struct Wire<const char*> {
    static void put(const char* text) { std::puts(text); }
};

template <>
struct Wire<char*> {
    static void put(const char* text) {
        Wire<const char*>::put(text);
    }
};

template <class T>
void send(const T& value) { Wire<T>::put(value); }

int main() {
    char name[] = "roof";
    char* place = name;
    send(place);
}
