#include <cstdio>
#include <cstring>

int main() {
    unsigned char received = 2;
    bool on;
    std::memcpy(&on, &received, 1);
    std::puts(on ? "on" : "off"); // finding: invalid-value
}
