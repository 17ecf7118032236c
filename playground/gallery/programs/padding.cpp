#include <cstdio>

struct Sample {
    char channel;
    int level;
    bool valid;
    double seconds;
};

int main() {
    Sample sample;
    sample.channel = 'A';
    sample.level = 258;
    sample.valid = true;
    // Nothing has been stored in sample.seconds.

    std::printf("%d bytes\n", static_cast<int>(sizeof sample));
}
