//! prints: 1101791232 gusts
#include <cstdio>

enum class Kind { Wind, Heat };

struct Reading {
    Kind kind;
    union {
        int gusts;
        float celsius;
    };
};

//! region: stale
int main() {
    Reading latest = {.kind = Kind::Wind, .gusts = 3};
    latest.celsius = 21.5f;

    //! moment: parted
    if (latest.kind == Kind::Wind)
        std::printf("%d gusts\n", latest.gusts); // finding: inactive-union-member
    else
        std::printf("%.1f degrees\n", latest.celsius);
}
//! end
