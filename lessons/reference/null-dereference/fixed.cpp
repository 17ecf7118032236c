//! prints: no value
#include <cstdio>
#include <cstring>

int main() {
    const char* sign = std::strchr("verbose", '=');
    if (sign)
        std::printf("%c\n", *sign);
    else
        std::puts("no value");
}
