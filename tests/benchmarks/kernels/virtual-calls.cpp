// Calls a virtual function on a mix of shapes.
#include <cstdio>
#include <memory>
#include <vector>

struct Shape { virtual ~Shape() = default; virtual double area() const = 0; };
struct Square : Shape { double side = 2; double area() const override { return side * side; } };
struct Circle : Shape { double radius = 1; double area() const override { return 3.14 * radius * radius; } };
struct Triangle : Shape { double base = 3, height = 4; double area() const override { return base * height / 2; } };

int main() {
    int scale = 1;
    std::scanf("%d", &scale);
    std::vector<std::unique_ptr<Shape>> shapes;
    for (int i = 0; i < 1000; ++i) {
        shapes.push_back(std::make_unique<Square>());
        shapes.push_back(std::make_unique<Circle>());
        shapes.push_back(std::make_unique<Triangle>());
    }
    double total = 0;
    for (int round = 0; round < 1000 * scale; ++round)
        for (const auto& shape : shapes) total += shape->area();
    std::printf("%.0f\n", total);
}
