#include <any>
#include <cstdio>

//! region: body
struct Day {
    int gusts[24];
};

int main() {
    std::any log = Day{{3, 1, 4}};
    Day* day = std::any_cast<Day>(&log);
    log.reset();
    std::printf("%d\n", day->gusts[0]); // finding: use-after-free
}
//! end
