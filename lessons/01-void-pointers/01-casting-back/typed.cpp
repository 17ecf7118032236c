int main() {
    int gusts = 3;
    float celsius = 21.5f;

    int* latest = &gusts;
    latest = &celsius; // error: incompatible pointer types
}
