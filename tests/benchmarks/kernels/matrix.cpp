// Multiplies square matrices of doubles.
#include <cstdio>

constexpr int side = 120;
double a[side][side], b[side][side], product[side][side];

int main() {
    int scale = 1;
    std::scanf("%d", &scale);
    double trace = 0;
    for (int round = 0; round < 10 * scale; ++round) {
        for (int i = 0; i < side; ++i)
            for (int j = 0; j < side; ++j) a[i][j] = (i + j + round) % 7, b[i][j] = (i * j) % 5, product[i][j] = 0;
        for (int i = 0; i < side; ++i)
            for (int j = 0; j < side; ++j)
                for (int k = 0; k < side; ++k) product[i][j] += a[i][k] * b[k][j];
        for (int i = 0; i < side; ++i) trace += product[i][i];
    }
    std::printf("%.0f\n", trace);
}
