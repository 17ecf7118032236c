//! prints: index 0
//! prints: index 1
//! prints: index 2
#include <cstdio>
#include <string>
#include <variant>

using Reading = std::variant<int, float, std::string>;

int main() {
    Reading reading = 3;
    std::printf("index %zu\n", reading.index());

    reading = 21.5f;
    //! moment: number
    std::printf("index %zu\n", reading.index());

    reading = std::string("no signal");
    std::printf("index %zu\n", reading.index());
}
