//! prints: on
#include <cstdio>

int main() {
    unsigned char received = 2;
    bool on = received != 0;
    std::puts(on ? "on" : "off");
}
