#include <cstdio>

int whole_degrees(void* reading) {
    return *static_cast<int*>(reading); // finding: strict-aliasing
}

int main() {
    float celsius = 21.5f;
    std::printf("%d\n", whole_degrees(&celsius));
}
