#include <cstdio>

int main() {
    int* latest = nullptr;
    {
        int gusts = 3;
        latest = &gusts;
    }
    std::printf("%d\n", *latest); // finding: use-after-scope
}
