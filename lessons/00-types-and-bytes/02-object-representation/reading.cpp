//! prints: 8 bytes
//! prints on avr: 3 bytes
#include <stdio.h>

struct Reading {
    char sensor;
    int value;
};

int main() {
    Reading reading;
    reading.sensor = 'W';
    reading.value = 3;
    printf("%d bytes\n", static_cast<int>(sizeof reading));
}
