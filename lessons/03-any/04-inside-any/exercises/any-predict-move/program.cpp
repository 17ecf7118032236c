//! prints: moved
//! prints: stayed
#include <any>
#include <cstdio>
#include <utility>

//! region: body
struct Day {
    int gusts[24];
};

void compare(void* before, void* after) {
    std::puts(before == after ? "stayed" : "moved");
}

int main() {
    std::any a = 3;
    std::any b = Day{};
    void* count = std::any_cast<int>(&a);
    void* day = std::any_cast<Day>(&b);

    std::any c = std::move(a);
    std::any d = std::move(b);
    compare(count, std::any_cast<int>(&c));
    compare(day, std::any_cast<Day>(&d));
}
//! end
