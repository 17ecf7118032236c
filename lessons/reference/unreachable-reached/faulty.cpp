#include <cstdio>
#include <utility>

const char* name_of(int tag) {
    switch (tag) {
    case 0: return "int";
    case 1: return "float";
    }
    std::unreachable(); // finding: unreachable-reached
}

int main() {
    std::puts(name_of(2));
}
