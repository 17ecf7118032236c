#include <cstdio>

int whole_degrees(void* reading) {
    float celsius = *static_cast<float*>(reading);
    return static_cast<int>(celsius);
}

int main() {
    float celsius = 21.5f;
    std::printf("%d\n", whole_degrees(&celsius));
}
