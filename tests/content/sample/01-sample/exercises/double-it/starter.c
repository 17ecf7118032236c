int twice(int n) { return 0; }
int main(void) {}
