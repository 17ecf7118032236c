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
    int* gusts = new int[3]{3, 8, 5}; // finding: memory-leak
    void* handle = new Log{gusts};
    delete handle; // finding: wrong-type-delete
    std::puts("done");
}
