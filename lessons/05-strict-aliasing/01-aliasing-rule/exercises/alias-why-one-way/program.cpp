int main() {
    //! region: body
    float celsius = 21.5f;
    char* bytes = reinterpret_cast<char*>(&celsius);
    int* whole = reinterpret_cast<int*>(bytes);
    int bits = *whole; // finding: strict-aliasing
    //! end
}
