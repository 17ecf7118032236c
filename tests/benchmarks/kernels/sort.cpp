// Sorts pseudo-random numbers with std::sort and a comparator.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
    int scale = 1;
    std::scanf("%d", &scale);
    std::vector<int> numbers(20000);
    unsigned state = 1, sum = 0;
    for (int round = 0; round < 10 * scale; ++round) {
        for (int& n : numbers) n = (state = state * 1664525 + 1013904223) >> 8;
        std::sort(numbers.begin(), numbers.end(), [](int a, int b) { return a > b; });
        sum += numbers[round];
    }
    std::printf("%u\n", sum);
}
