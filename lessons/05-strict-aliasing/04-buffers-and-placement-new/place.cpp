//! prints: 10
//! prints: gauge off
//! prints: 3.3
#include <cstdio>
#include <new>

struct Gauge {
    int scale;
    Gauge() : scale(10) {}
    ~Gauge() { std::puts("gauge off"); }
};

int main() {
    //! region: body
    alignas(Gauge) alignas(double) unsigned char slot[8];

    Gauge* gauge = new (slot) Gauge();
    //! moment: gauge
    std::printf("%d\n", gauge->scale);
    gauge->~Gauge();

    double* volts = new (slot) double(3.3);
    std::printf("%.1f\n", *volts);
    //! end
}
