#include <cstdio>
#include <functional>

int main() {
    int factor = 3;
    int calls = 0;

    std::function<int(int)> scale = [factor, &calls](int x) {
        ++calls;
        return x * factor;
    };

    int result = scale(14);
    std::printf("%d after %d call\n", result, calls);
}
