#include <stdio.h>

void send(const void* data, size_t size) {
    const unsigned char* bytes =
        static_cast<const unsigned char*>(data);
    for (size_t i = 0; i < size; i++)
        printf(i % 4 == 3 ? "%02x\n" : "%02x ", bytes[i]);
}

//! region: report
struct Report {
    char sensor;
    int gusts;
    const char* place;
};

Report report = {'W', 3, "roof"};

int main() {
    send(&report, sizeof report);
}
//! end
