#include <any>
#include <iostream>
#include <string>

int main() {
    std::any name = "Ada";
    try {
        std::cout << std::any_cast<std::string>(name) << '\n';
    } catch (const std::bad_any_cast&) {
        std::cout << "not a std::string\n";
    }
}
