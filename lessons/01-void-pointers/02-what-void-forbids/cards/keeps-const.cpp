int main() {
    //! region: shown
    const int limit = 40;
    const void* p = &limit;
    const void* copy = p;
    int* back = static_cast<int*>(copy); // error: casts away qualifiers
    //! end
}
