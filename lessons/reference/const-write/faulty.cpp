#include <cstdio>

int main() {
    char* name = const_cast<char*>("uno");
    name[0] = 'U'; // finding: const-write
    std::puts(name);
}
