#include <cstdio>

int main() {
    //! region: shown
    char unit = 'C';
    char& r = unit;
    std::printf("%zu\n", sizeof r);
    //! end
}
