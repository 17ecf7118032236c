int* open_counter(int start) {
    return new int(start);
}

void close_counter(int* counter) {
}

int main() {
    close_counter(open_counter(3));
}
