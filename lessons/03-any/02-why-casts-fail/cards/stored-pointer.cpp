#include <any>
#include <cstdio>

int main() {
    //! region: shown
    std::any a;
    {
        int n = 5;
        a = &n;
    }
    int* p = std::any_cast<int*>(a);
    std::printf("%d\n", *p); // finding: use-after-scope
    //! end
}
