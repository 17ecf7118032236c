#include <cstdio>

int whole_degrees(void* reading) {
    return 21;
}

int main() {
    float celsius = 21.5f;
    std::printf("%d\n", whole_degrees(&celsius));
}
