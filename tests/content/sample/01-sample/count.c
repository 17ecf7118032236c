//! prints: 2
#include <stdio.h>

int main(void) {
    //! region: body
    int count = 2;
    //! moment: late
    printf("%d\n", count);
    //! end
}
