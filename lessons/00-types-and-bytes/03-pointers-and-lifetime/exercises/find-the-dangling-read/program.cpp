int main() {
    //! region: body
    int total = 0;
    int* gusts = new int(3);
    int copy = *gusts;
    int& name = *gusts;
    delete gusts; // the first object
    gusts = new int(8);
    total += copy;
    total += *gusts;
    total += name; // finding: use-after-free
    delete gusts; // the second object
    //! end
}
