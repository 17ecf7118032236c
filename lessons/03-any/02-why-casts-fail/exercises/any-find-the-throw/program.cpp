#include <any>

int main() {
    //! region: body
    const int retries = 3;
    int pins[2] = {4, 5};
    std::any first = retries;
    std::any second = pins;
    std::any third = 0.5;

    int a = std::any_cast<int>(first);
    int* b = std::any_cast<int*>(second);
    long c = std::any_cast<int>(first);
    float d = std::any_cast<float>(third); // finding: bad-any-cast
    //! end
}
