template <class T>
struct Trend {
    T before;
    T now;
};

int main() {
    //! region: body
    Trend<float> warmth = {18.0f, 21.5f};
    Trend<double> pressure = {1013.0, 1009.0};

    Trend<float>* list[2];
    list[0] = &warmth;
    list[1] = &pressure; // error: incompatible pointer types
    //! end
}
