//! prints: found by ==
//! prints: i
#include <any>
#include <cstdio>
#include <cstring>
#include <string>
#include <typeinfo>

int main() {
    //! region: body
    std::any latest = 3;
    if (std::strcmp(latest.type().name(), "int") == 0)
        std::puts("found by name");
    if (latest.type() == typeid(int))
        std::puts("found by ==");

    std::puts(latest.type().name());
    std::puts(typeid(std::string).name());
    //! end
}
