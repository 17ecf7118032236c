//! prints: 3 gusts
//! prints: 21.5 degrees
//! prints: fault: no signal
#include <cstdio>
#include <string>
#include <variant>

using Reading = std::variant<int, float, std::string>;

struct Print {
    void operator()(int gusts) {
        std::printf("%d gusts\n", gusts);
    }
    void operator()(float celsius) {
        std::printf("%.1f degrees\n", celsius);
    }
    void operator()(const std::string& fault) {
        std::printf("fault: %s\n", fault.c_str());
    }
};

int main() {
    Reading log[] = {3, 21.5f, std::string("no signal")};
    for (const Reading& reading : log)
        std::visit(Print{}, reading);
}
