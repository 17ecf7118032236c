//! prints: 0 1
#include <cstdio>
#include <variant>

int main() {
    //! region: body
    std::variant<int, float> a = 3, b = 3;
    float celsius = 21.5f;
    std::get<int>(a) = celsius;
    b = celsius;
    std::printf("%zu %zu\n", a.index(), b.index());
    //! end
}
