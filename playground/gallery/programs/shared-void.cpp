#include <cstdio>
#include <memory>

struct Sensor {
    int pin;
    explicit Sensor(int pin) : pin(pin) {}
    ~Sensor() { std::printf("released pin %d\n", pin); }
};

int main() {
    std::shared_ptr<void> owner = std::make_shared<Sensor>(7);
    std::shared_ptr<void> another = owner;
    std::printf("%ld owners\n", owner.use_count());
}
