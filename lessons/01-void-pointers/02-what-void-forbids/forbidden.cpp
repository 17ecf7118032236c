int main() {
    int gusts[3] = {3, 8, 5};
    void* p = gusts;

    void* copy = p;         // copy it
    bool same = p == copy;  // compare it
    void* next = p + 1;     // step it // error: arithmetic on a pointer to void
    *p = 4;                 // write through it // error: indirection not permitted
    void& name = *p;        // name its target // error: cannot form a reference to 'void'
}
