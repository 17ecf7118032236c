#include <any>

//! region: body
struct Port {
    Port() {}
    Port(const Port&) = delete;
};

struct Radio {
    Port port;
    int channel = 1;
};

int main() {
    std::any slot = Radio(); // error: no viable conversion
}
//! end
