#include <cstdio>
#include <cstring>

int main() {
    char line[] = ">ready";
    std::memcpy(line, line + 1, sizeof line - 1); // finding: overlapping-copy
    std::puts(line);
}
