//! region: restart
int restart(int* count, unsigned char* flag) {
    *count = 1;
    *flag = 0;
    return *count;
}
//! end

int main() {
    int count = 7;
    unsigned char flag = 1;
    restart(&count, &flag);
}
