#include <any>
#include <cstdio>

struct Port {
    int number;
    Port(int n) : number(n) {}
    Port(const Port&) = delete;
    ~Port() { std::printf("closed %d\n", number); }
};

int main() {
    std::any slot;
    slot.emplace<Port>(7); // error: no matching member function
}
