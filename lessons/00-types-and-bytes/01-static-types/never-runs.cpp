int main() {
    int reading = 3;
    if (false) {
        reading = "calm"; // error: incompatible type
    }
}
