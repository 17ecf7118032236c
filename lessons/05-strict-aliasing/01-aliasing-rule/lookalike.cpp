#include <cstdio>

struct Wind { int sensor; float value; };
struct Rain { int sensor; float value; };

int main() {
    Wind wind = {2, 8.5f};
    Rain* as_rain = reinterpret_cast<Rain*>(&wind);
    std::printf("%d\n", as_rain->sensor); // finding: strict-aliasing
}
