//! prints: a pointer
#include <any>
#include <cstdio>
#include <string>
#include <typeinfo>

int main() {
    //! region: body
    std::any word = "hi";

    if (word.type() == typeid(std::string))
        std::puts("a string");
    if (word.type() == typeid(const char[3]))
        std::puts("an array");
    if (word.type() == typeid(const char*))
        std::puts("a pointer");
    //! end
}
