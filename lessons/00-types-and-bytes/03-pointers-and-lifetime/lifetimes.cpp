//! prints: wind off
//! prints: block over
//! prints: rain off
#include <cstdio>

struct Sensor {
    const char* name;
    ~Sensor() { std::printf("%s off\n", name); }
};

int main() {
    Sensor* kept = nullptr;
    {
        Sensor wind{"wind"};
        Sensor* made = new Sensor{"rain"};
        kept = made;
    }
    //! moment: after
    std::puts("block over");
    delete kept;
}
