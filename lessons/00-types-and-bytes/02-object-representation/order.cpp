//! prints: 0d 0c 0b 0a
//! prints on ppc64: 0a 0b 0c 0d
#include <stdint.h>
#include <stdio.h>
#include <string.h>

int main() {
    uint32_t id = 0x0a0b0c0d;

    unsigned char bytes[4];
    memcpy(bytes, &id, 4);
    printf("%02x %02x %02x %02x\n",
           bytes[0], bytes[1], bytes[2], bytes[3]);
}
