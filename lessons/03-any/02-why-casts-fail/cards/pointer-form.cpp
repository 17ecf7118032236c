//! prints: null
#include <any>
#include <cstdio>

int main() {
    //! region: shown
    std::any a = 7;
    try {
        long* p = std::any_cast<long>(&a);
        std::puts(p ? "found" : "null");
    } catch (const std::bad_any_cast&) {
        std::puts("threw");
    }
    //! end
}
