//! prints: 11 1 101
#include <any>
#include <cstdio>

int main() {
    //! region: body
    std::any count = 1;
    std::any backup = count;
    int& inside = std::any_cast<int&>(count);
    int copy = std::any_cast<int>(count);
    inside += 10;
    copy += 100;
    std::printf("%d %d %d\n", std::any_cast<int>(count),
                std::any_cast<int>(backup), copy);
    //! end
}
