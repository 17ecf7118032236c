//! prints: probe off
#include <cstdio>

struct Sensor {
    int pin = 0;
    virtual ~Sensor() = default;
};

struct Probe : Sensor {
    ~Probe() { std::puts("probe off"); }
};

int main() {
    Sensor* sensor = new Probe;
    delete sensor;
}
