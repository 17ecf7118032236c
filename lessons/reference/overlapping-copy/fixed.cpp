//! prints: ready
#include <cstdio>
#include <cstring>

int main() {
    char line[] = ">ready";
    std::memmove(line, line + 1, sizeof line - 1);
    std::puts(line);
}
