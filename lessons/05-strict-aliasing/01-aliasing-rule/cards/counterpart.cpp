#include <cstdio>

int main() {
    //! region: shown
    int gusts = 5;
    void* p = &gusts;
    *static_cast<unsigned*>(p) = 6;
    std::printf("%d\n", gusts);
    //! end
}
