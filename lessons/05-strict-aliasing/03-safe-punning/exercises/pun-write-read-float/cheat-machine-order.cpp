#include <cstring>

float read_float(const unsigned char* wire) {
    float value;
    std::memcpy(&value, wire, sizeof value);
    return value;
}

int main() {}
