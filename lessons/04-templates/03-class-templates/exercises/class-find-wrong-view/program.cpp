//! region: body
template <class T>
double read_as(const void* p) {
    return *static_cast<const T*>(p); // finding: strict-aliasing
}

struct View {
    const void* object;
    double (*read)(const void*);

    template <class T>
    View(const T* target) {
        object = target;
        read = read_as<T>;
    }
};

double latest() {
    int gusts = 3;
    float celsius = 21.5f;
    View view(&gusts);
    view.object = &celsius;
    return view.read(view.object);
}
//! end

int main() {
    latest();
}
