#include <cstdio>

int main() {
    void* latest;
    {
        int reading = 7;
        latest = &reading;
    }
    std::printf("%d\n", *static_cast<int*>(latest)); // finding: use-after-scope
}
