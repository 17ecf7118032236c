//! prints: probe 1 on
//! prints: probe 1 off
//! prints: probe 2 on
//! prints: probe 2 off
//! prints: empty
//! prints: probe 3 on
//! prints: probe 3 off
#include <any>
#include <cstdio>

struct Probe {
    int id;
    Probe(int n) : id(n) { std::printf("probe %d on\n", id); }
    ~Probe() { std::printf("probe %d off\n", id); }
};

int main() {
    std::any slot = std::make_any<Probe>(1);
    slot.emplace<Probe>(2);
    slot.reset();
    std::puts(slot.has_value() ? "full" : "empty");
    slot.emplace<Probe>(3);
}
