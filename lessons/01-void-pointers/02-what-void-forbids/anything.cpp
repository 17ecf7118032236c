void beep() {}

int main() {
    const int limit = 40;

    void* a = &limit; // error: cannot initialize
    void* b = &beep; // error: cannot initialize
    const void* c = &limit;
}
