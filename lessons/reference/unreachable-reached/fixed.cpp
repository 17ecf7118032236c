//! prints: unknown
#include <cstdio>

const char* name_of(int tag) {
    switch (tag) {
    case 0: return "int";
    case 1: return "float";
    }
    return "unknown";
}

int main() {
    std::puts(name_of(2));
}
