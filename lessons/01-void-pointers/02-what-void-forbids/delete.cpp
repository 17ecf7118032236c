//! prints: done
#include <cstdio>

struct Log {
    int* gusts;
    ~Log() {
        std::puts("closing the log");
        delete[] gusts;
    }
};

int main() {
    void* handle = new Log{new int[3]{3, 8, 5}}; // finding: memory-leak
    //! moment: before
    delete handle; // finding: wrong-type-delete
    std::puts("done");
}
