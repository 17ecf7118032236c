#include <cstddef>

int main() {
    //! region: body
    using Level = short;
    short level = 12;
    void* p = &level;
    auto a = *static_cast<const Level*>(p);
    auto b = *static_cast<unsigned short*>(p);
    auto c = *static_cast<char16_t*>(p); // finding: strict-aliasing
    auto d = *static_cast<std::byte*>(p);
    //! end
}
