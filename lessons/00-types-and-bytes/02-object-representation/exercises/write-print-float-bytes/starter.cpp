#include <cstdio>
#include <cstring>

void print_bytes(float value) {
    // Your code goes here.
}

int main() {
    print_bytes(21.5f);
}
