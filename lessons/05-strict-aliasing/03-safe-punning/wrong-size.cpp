#include <bit>
#include <cstdint>

int main() {
    double precise = 21.5;
    auto bits = std::bit_cast<std::uint32_t>(precise); // error: no matching function
}
