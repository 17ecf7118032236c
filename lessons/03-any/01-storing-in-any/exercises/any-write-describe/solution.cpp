#include <any>
#include <cstdio>
#include <typeinfo>

void describe(const std::any& reading) {
    if (!reading.has_value())
        std::puts("nothing");
    else if (reading.type() == typeid(int))
        std::printf("%d gusts\n", std::any_cast<int>(reading));
    else if (reading.type() == typeid(float))
        std::printf("%.1f C\n", std::any_cast<float>(reading));
    else
        std::puts("unknown");
}

int main() {
    describe(3);
    describe(21.5f);
    describe(std::any());
    describe('N');
}
