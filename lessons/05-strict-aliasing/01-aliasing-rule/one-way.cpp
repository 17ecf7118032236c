//! prints: 7 7
#include <cstdio>

int main() {
    //! region: body
    int gusts = 7;
    char first = *reinterpret_cast<char*>(&gusts);

    alignas(int) char packet[4] = {7, 0, 0, 0};
    int whole = *reinterpret_cast<int*>(packet); // finding: strict-aliasing

    std::printf("%d %d\n", first, whole);
    //! end
}
