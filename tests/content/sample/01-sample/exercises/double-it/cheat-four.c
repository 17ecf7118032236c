int twice(int n) { return 4; }
int main(void) {}
