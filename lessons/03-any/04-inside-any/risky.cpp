//! prints: Safe: inside
//! prints: Risky: elsewhere
#include <any>
#include <cstdint>
#include <cstdio>

const char* where(const std::any& a, const void* value) {
    auto start = reinterpret_cast<std::uintptr_t>(&a);
    auto at = reinterpret_cast<std::uintptr_t>(value);
    bool inside = at >= start && at < start + sizeof a;
    return inside ? "inside" : "elsewhere";
}

//! region: body
struct Safe {
    int n = 0;
    Safe() {}
    Safe(const Safe& other) noexcept : n(other.n) {}
};

struct Risky {
    int n = 0;
    Risky() {}
    Risky(const Risky& other) : n(other.n) {}
};

int main() {
    std::any a = Safe();
    std::any b = Risky();
    Safe* safe = std::any_cast<Safe>(&a);
    Risky* risky = std::any_cast<Risky>(&b);

    std::printf("Safe: %s\n", where(a, safe));
    std::printf("Risky: %s\n", where(b, risky));
}
//! end
