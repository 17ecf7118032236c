#include <cstdio>

struct Shape { virtual ~Shape() = default; };
struct Square : Shape { int side = 2; };
struct Circle : Shape { int radius = 1; };

int main() {
    Square square;
    Shape* shape = &square;
    Circle* circle = static_cast<Circle*>(shape); // finding: bad-downcast
    std::puts(circle ? "a circle" : "not a circle");
}
