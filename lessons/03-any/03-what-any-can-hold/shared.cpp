//! prints: first is empty
//! prints: closed 7
//! prints: second is empty
#include <any>
#include <cstdio>
#include <memory>

struct Port {
    int number;
    Port(int n) : number(n) {}
    Port(const Port&) = delete;
    ~Port() { std::printf("closed %d\n", number); }
};

int main() {
    //! region: body
    std::any first = std::make_shared<Port>(7);
    std::any second = first;

    //! moment: both
    first.reset();
    std::puts("first is empty");
    second.reset();
    std::puts("second is empty");
    //! end
}
