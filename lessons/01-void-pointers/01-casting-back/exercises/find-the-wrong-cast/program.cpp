int main() {
    //! region: body
    int gusts = 3;
    double pressure = 1013.2;
    void* latest = &gusts;
    int* count = static_cast<int*>(latest);
    latest = &pressure;
    int* again = static_cast<int*>(latest);
    *count += 1;
    *again = 0; // finding: strict-aliasing
    //! end
}
