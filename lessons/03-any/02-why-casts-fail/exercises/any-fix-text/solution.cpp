#include <any>
#include <cstdio>
#include <string>

std::string text_of(const std::any& setting) {
    if (auto text = std::any_cast<std::string>(&setting))
        return *text;
    if (auto literal = std::any_cast<const char*>(&setting))
        return *literal;
    return "?";
}

int main() {
    std::puts(text_of(std::string("Skye")).c_str());
    std::puts(text_of("Mull").c_str());
}
