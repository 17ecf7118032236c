//! prints: size 1, mode 1
#include <cstdio>

struct Control {
    unsigned char enabled : 1;
    unsigned char mode : 2;
    unsigned char rate : 5;
};

int main() {
    Control control = {.enabled = 1, .mode = 0, .rate = 10};
    int wanted = 5;
    control.mode = wanted;
    std::printf("size %zu, mode %d\n",
                sizeof control, control.mode);
}
