//! prints: 0 1
#include <cstdio>
#include <type_traits>

using std::is_copy_constructible_v;

//! region: shown
struct Lock {
    Lock(const Lock&) = delete;
};

int main() {
    std::printf("%d %d\n",
        is_copy_constructible_v<Lock>,
        is_copy_constructible_v<Lock*>);
}
//! end
