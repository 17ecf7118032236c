//! prints: 21.5
#include <any>
#include <cstdio>

//! region: measure
std::any measure() {
    float celsius = 21.5f;
    return celsius;
}
//! end

int main() {
    std::printf("%.1f\n", std::any_cast<float>(measure()));
}
