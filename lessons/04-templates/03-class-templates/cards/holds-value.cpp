//! prints: 4
#include <cstdio>

//! region: shown
template <class T>
struct Box { T value; };

int main() {
    int level = 4;
    Box<int> box = {level};
    level = 9;
    std::printf("%d\n", box.value);
}
//! end
