//! prints: same
#include <any>
#include <cstdio>

//! region: shown
struct Big {
    char text[500];
};

int main() {
    std::any a = 'x';
    std::any b = Big{};
    bool same = sizeof a == sizeof b;
    std::puts(same ? "same" : "different");
}
//! end
