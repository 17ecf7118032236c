//! region: shown
enum Kind { Int, Float };
struct Value { Kind kind; void* p; };

int main() {
    int n = 3;
    float x = 0.5f;
    Value v = {Int, &n};
    v.p = &x;
    if (v.kind == Int)
        n = *static_cast<int*>(v.p); // finding: strict-aliasing
}
//! end
