int read() { return 3; }
float read() { return 21.5f; } // error: differ only in their return type

int main() {
    int gusts = read();
}
