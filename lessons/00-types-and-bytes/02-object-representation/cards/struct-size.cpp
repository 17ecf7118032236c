#include <cstdio>

//! region: shown
struct Sample {
    char unit;
    double value;
};

int main() {
    std::printf("%zu\n", sizeof(Sample));
}
//! end
