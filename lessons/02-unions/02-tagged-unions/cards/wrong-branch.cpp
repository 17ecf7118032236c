//! region: shown
struct Number {
    bool real;
    union { int n; float x; };
};

int main() {
    Number a = {.real = false, .n = 3};
    Number b = a;
    b.n += 1;
    b.real = true;
    float copy = b.x; // finding: inactive-union-member
}
//! end
