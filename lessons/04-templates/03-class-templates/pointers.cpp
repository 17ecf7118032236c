//! prints: 21.5 to 21.5
#include <cstdio>

struct Trend {
    void* before = nullptr;
    void* now = nullptr;

    void add(void* reading) {
        before = now;
        now = reading;
    }
};

int main() {
    Trend trend;
    float celsius = 18.0f;
    trend.add(&celsius);
    celsius = 21.5f;
    trend.add(&celsius);
    std::printf("%.1f to %.1f\n",
                *static_cast<float*>(trend.before),
                *static_cast<float*>(trend.now));
}
