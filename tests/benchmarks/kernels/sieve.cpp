// Counts primes with the sieve of Eratosthenes.
#include <cstdio>
#include <vector>

int main() {
    int scale = 1;
    std::scanf("%d", &scale);
    const std::size_t limit = 1000000;
    long count = 0;
    for (int round = 0; round < 4 * scale; ++round) {
        std::vector<char> composite(limit);
        for (std::size_t n = 2; n < limit; ++n) {
            if (composite[n]) continue;
            ++count;
            for (std::size_t multiple = n * n; multiple < limit; multiple += n) composite[multiple] = 1;
        }
    }
    std::printf("%ld\n", count);
}
