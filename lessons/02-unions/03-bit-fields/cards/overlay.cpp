//! region: shown
struct Bits {
    unsigned char low : 4, high : 4;
};
union Reg {
    unsigned char byte;
    Bits bits;
};

int main() {
    Reg r;
    r.byte = 0x2A;
    int low = r.bits.low; // finding: inactive-union-member
}
//! end
