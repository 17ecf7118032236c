#include <string>

union Value {
    int gusts;
    std::string fault;
};

int main() {
    Value value = {.gusts = 3}; // error: deleted function
}
