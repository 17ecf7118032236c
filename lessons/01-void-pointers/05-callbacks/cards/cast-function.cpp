//! region: shown
using Fn = void (*)(void*);

void bump(int* n) { *n += 1; }

int main() {
    int n = 0;
    Fn f = reinterpret_cast<Fn>(bump);
    f(&n); // finding: function-type-mismatch
}
//! end
