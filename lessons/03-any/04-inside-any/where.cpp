//! prints: 32 bytes
//! prints: int: inside
//! prints: Day: elsewhere
#include <any>
#include <cstdint>
#include <cstdio>

const char* where(const std::any& a, const void* value) {
    auto start = reinterpret_cast<std::uintptr_t>(&a);
    auto at = reinterpret_cast<std::uintptr_t>(value);
    bool inside = at >= start && at < start + sizeof a;
    return inside ? "inside" : "elsewhere";
}

struct Day {
    int gusts[24];
};

int main() {
    std::any small = 3;
    std::any large = Day{};
    int* count = std::any_cast<int>(&small);
    Day* day = std::any_cast<Day>(&large);

    std::printf("%zu bytes\n", sizeof(std::any));
    std::printf("int: %s\n", where(small, count));
    std::printf("Day: %s\n", where(large, day));
}
