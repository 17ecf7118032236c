//! prints: 21 gusts
#include <cstdio>
#include <variant>

//! region: body
struct Print {
    void operator()(int gusts) {
        std::printf("%d gusts\n", gusts);
    }
};

int main() {
    std::variant<int, float> reading = 21.5f;
    std::visit(Print{}, reading);
}
//! end
