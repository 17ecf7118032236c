#include <cstdio>

template <class T>
struct Highest {
    T value = {};
    int count = 0;

    void add(const T& reading) {
        if (value < reading) value = reading;
        count += 1;
    }
};

int main() {
    Highest<float> warmest;
    warmest.add(21.5f);
    warmest.add(18.0f);
    std::printf("%.1f of %d\n", warmest.value, warmest.count);
}
