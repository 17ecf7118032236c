//! prints: 2 1
#include <cstdio>

// The driver.
using Callback = void (*)(float, void*);

void each_sample(Callback callback, void* context) {
    float samples[] = {21.5f, 18.0f, 27.5f};
    for (float celsius : samples) callback(celsius, context);
}

// Its user.
struct Alarm {
    float limit;
    int count;
};

void check(float celsius, void* context) {
    Alarm* alarm = static_cast<Alarm*>(context);
    //! moment: inside
    if (celsius > alarm->limit) alarm->count += 1;
}

int main() {
    Alarm warm = {20, 0};
    Alarm hot = {25, 0};
    each_sample(check, &warm);
    each_sample(check, &hot);
    std::printf("%d %d\n", warm.count, hot.count);
}
