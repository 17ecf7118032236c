#include <cstdio>

struct Sensor {
    int pin = 0;
};

struct Probe : Sensor {
    ~Probe() { std::puts("probe off"); }
};

int main() {
    Sensor* sensor = new Probe;
    delete sensor; // finding: wrong-type-delete
}
