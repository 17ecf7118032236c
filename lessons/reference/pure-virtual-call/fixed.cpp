//! prints: probe
#include <cstdio>

struct Sensor {
    void announce() { std::puts(name()); }
    virtual const char* name() = 0;
};

struct Probe : Sensor {
    const char* name() override { return "probe"; }
};

int main() {
    Probe probe;
    probe.announce();
}
