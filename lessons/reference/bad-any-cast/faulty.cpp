#include <any>
#include <cstdio>
#include <string>

int main() {
    std::any name = "Ada";
    auto text = std::any_cast<std::string>(name); // finding: bad-any-cast
    std::puts(text.c_str());
}
