//! region: body
union Value { int gusts; float celsius; };

int main() {
    Value now = {.gusts = 3};
    Value before = now;
    now.celsius = 21.5f;
    before.gusts += 1;
    now.celsius += 1;
    now.gusts += 1; // finding: inactive-union-member
    before.celsius = 0;
}
//! end
