//! prints: 0
#include <cstdio>
#include <optional>

int main() {
    std::optional<int> reading;
    std::printf("%d\n", reading.value_or(0));
}
