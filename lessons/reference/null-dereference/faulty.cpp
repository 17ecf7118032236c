#include <cstdio>
#include <cstring>

int main() {
    const char* sign = std::strchr("verbose", '=');
    std::printf("%c\n", *sign); // finding: null-dereference
}
