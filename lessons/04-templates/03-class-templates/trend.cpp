//! prints: +3.5 -4.0
#include <cstdio>

template <class T>
struct Trend {
    T before;
    T now;

    void add(const T& reading) {
        before = now;
        now = reading;
    }
    T change() const { return now - before; }
};

int main() {
    Trend<float> warmth = {};
    warmth.add(18.0f);
    warmth.add(21.5f);

    Trend<double> pressure = {1013.0, 1009.0};
    std::printf("%+.1f %+.1f\n",
                warmth.change(), pressure.change());
}
