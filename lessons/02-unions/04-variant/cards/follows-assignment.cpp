#include <cstdio>
#include <variant>

int main() {
    //! region: shown
    std::variant<int, float, char> v = 7;
    v = 'C';
    std::printf("%zu\n", v.index());
    //! end
}
