//! prints: int has 4 bytes: I guess float
//! prints on avr: int has 2 bytes: I guess int
//! prints on avr: long has 4 bytes: I guess float
#include <stdio.h>

void guess(const char* truth, int size) {
    printf("%s has %d bytes: ", truth, size);
    if (size == 2) puts("I guess int");
    else if (size == 4) puts("I guess float");
    else puts("no idea");
}

int main() {
    guess("int", sizeof(int));
    guess("float", sizeof(float));
    guess("long", sizeof(long));
}
