#include <string>
#include <type_traits>

template <class T>
struct Wire {
    static_assert(std::is_trivially_copyable_v<T>, // error: needs its own Wire
                  "this type needs its own Wire");
};

Wire<int> for_numbers;
Wire<std::string> for_text;

int main() {}
