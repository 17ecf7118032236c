#include <cstdio>
#include <optional>

int main() {
    std::optional<int> reading;
    std::printf("%d\n", *reading); // finding: library-precondition
}
