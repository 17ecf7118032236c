#include <cstdio>

struct Sensor {
    Sensor() { announce(); }
    void announce() { std::puts(name()); } // finding: pure-virtual-call
    virtual const char* name() = 0;
};

struct Probe : Sensor {
    const char* name() override { return "probe"; }
};

int main() {
    Probe probe;
}
