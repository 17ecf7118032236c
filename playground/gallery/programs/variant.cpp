#include <iostream>
#include <string>
#include <variant>

int main() {
    std::variant<int, std::string> setting = 80;
    auto show = [](const auto& held) { std::cout << held << '\n'; };

    std::visit(show, setting);
    setting = "automatic";
    std::visit(show, setting);
}
