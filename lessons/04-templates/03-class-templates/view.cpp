//! prints: 3
//! prints: 1013.2
#include <cstdio>

//! region: body
void show(int value) { std::printf("%d\n", value); }
void show(double value) { std::printf("%.1f\n", value); }

template <class T>
void show_as(const void* object) {
    show(*static_cast<const T*>(object));
}

struct View {
    const void* object;
    void (*print)(const void*);

    template <class T>
    View(const T* target) {
        object = target;
        print = show_as<T>;
    }
};

int main() {
    int gusts = 3;
    double pressure = 1013.2;
    View list[] = {View(&gusts), View(&pressure)};
    for (View view : list) view.print(view.object);
}
//! end
