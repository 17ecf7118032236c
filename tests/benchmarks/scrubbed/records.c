#include <stdio.h>
#include <stdlib.h>
struct record {
    char kind;
    union { int whole; float real; } as;
    const char* name;
};
static struct record table[1500];
static void swap(void* one, void* other, size_t size) {
    unsigned char *a = one, *b = other;
    while (size--) { unsigned char kept = a[size]; a[size] = b[size]; b[size] = kept; }
}
static void sort(struct record* first, int count) {
    if (count < 2) return;
    int low = 0;
    for (int i = 1; i < count; i++)
        if (first[i].as.whole < first->as.whole) swap(&first[++low], &first[i], sizeof *first);
    swap(first, &first[low], sizeof *first);
    sort(first, low);
    sort(first + low + 1, count - low - 1);
}
int main(void) {
    int count = 900;
    for (int i = 0; i < count; i++)
        table[i] = (struct record){'i', {rand() % 10000}, i % 2 ? "odd" : "even"};
    sort(table, count);
    for (int i = 0; i < count; i++)
        printf("%d %s\n", table[i].as.whole, table[i].name);
}
