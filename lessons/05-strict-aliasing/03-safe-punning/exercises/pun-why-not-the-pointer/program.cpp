#include <bit>

int main() {
    //! region: body
    float celsius = 21.5f;
    int bits = *std::bit_cast<int*>(&celsius); // finding: strict-aliasing
    //! end
}
