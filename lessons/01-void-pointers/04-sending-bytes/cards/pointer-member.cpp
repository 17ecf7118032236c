#include <cstdio>
#include <cstring>

//! region: shown
struct Note { char* text; };

int main() {
    char word[] = "rain";
    Note a = {word}, b;
    std::memcpy(&b, &a, sizeof a);
    word[0] = 'g';
    std::puts(b.text);
}
//! end
