//! prints: 3 gusts
//! prints: 4.5 mm in 20 min
#include <any>
#include <cstdio>

struct Rain {
    float mm;
    int minutes;
};

int main() {
    std::any latest = 3;
    std::printf("%d gusts\n", std::any_cast<int>(latest));

    latest = Rain{4.5f, 20};
    Rain r = std::any_cast<Rain>(latest);
    std::printf("%.1f mm in %d min\n", r.mm, r.minutes);
}
