#include <any>
#include <cstdio>
#include <string>

std::string text_of(const std::any& setting) {
    return std::any_cast<std::string>(setting); // finding: bad-any-cast
}

int main() {
    std::puts(text_of(std::string("Skye")).c_str());
    std::puts(text_of("Mull").c_str());
}
