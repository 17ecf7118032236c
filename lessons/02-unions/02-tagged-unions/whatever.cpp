auto measure(bool wind) {
    if (wind) return 3;
    return 21.5f; // error: deduced as 'float' here but deduced as 'int'
}

int main() {
    measure(true);
}
