#include <any>
#include <functional>
#include <iostream>
#include <map>
#include <string>
#include <variant>
#include <vector>
struct Click { double x, y, pressure, time; };
int main() {
    std::map<std::string, std::function<void(const std::any&)>> handlers;
    std::map<int, std::variant<int, std::string>> latest;
    std::vector<std::any> queue(24);
    long total = 0;
    handlers["count"] = [&](const std::any& event) {
        total += std::any_cast<int>(event);
    };
    handlers["click"] = [&](const std::any& event) {
        total += std::any_cast<const Click&>(event).x;
    };
    for (int i = 0; i < 13000; i++) {
        std::any& event = queue[i % queue.size()];
        bool clicked = i % 5 < 2;
        event = clicked ? std::any(Click{1.0 * i, 2, 3, 4}) : std::any(i);
        handlers[clicked ? "click" : "count"](event);
        if (clicked) latest[i % 31] = "a click that came as number " + std::to_string(i);
        else latest[i % 31] = i;
    }
    std::cout << total << '\n';
}
