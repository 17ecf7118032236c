//! prints: Ada
#include <any>
#include <cstdio>
#include <string>

int main() {
    std::any name = std::string("Ada");
    auto text = std::any_cast<std::string>(name);
    std::puts(text.c_str());
}
