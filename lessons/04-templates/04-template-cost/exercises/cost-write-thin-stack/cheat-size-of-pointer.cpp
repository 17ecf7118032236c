#include <cstdio>
#include <cstring>
#include <type_traits>

struct RawStack {
    unsigned char bytes[64];
    std::size_t used = 0;

    void push(const void* from, std::size_t size) {
        std::memcpy(bytes + used, from, size);
        used += size;
    }
    void pop(void* to, std::size_t size) {
        used -= size;
        std::memcpy(to, bytes + used, size);
    }
};

template <class T>
struct Stack {
    static_assert(std::is_trivially_copyable_v<T>);
    RawStack core;

    void push(const T& value) {
        core.push(&value, sizeof &value);
    }
    T pop() {
        T value = {};
        core.pop(&value, sizeof &value);
        return value;
    }
};

int main() {
    Stack<float> readings;
    readings.push(21.5f);
    std::printf("%.1f\n", readings.pop());
}
