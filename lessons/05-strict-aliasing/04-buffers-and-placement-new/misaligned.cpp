#include <cstdio>
#include <new>

struct Slot {
    bool used;
    unsigned char bytes[sizeof(double)];
};

int main() {
    Slot* slot = new Slot{true, {}};
    double* volts = new (slot->bytes) double(3.3); // finding: misaligned-access
    std::printf("%.1f\n", *volts); // finding: misaligned-access
    delete slot;
}
