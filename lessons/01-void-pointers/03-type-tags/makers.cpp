enum class Kind { Int, Float };

struct Reading {
    Kind kind;
    void* value;
};

Reading of_int(int* p) { return {Kind::Int, p}; }
Reading of_float(float* p) { return {Kind::Float, p}; }

int main() {
    int gusts = 3;
    float celsius = 21.5f;

    Reading latest = of_int(&gusts);
    latest = of_int(&celsius); // error: no matching function
}
