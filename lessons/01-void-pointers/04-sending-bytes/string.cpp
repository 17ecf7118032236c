//! prints: heavy rain expected after midnight
#include <cstdio>
#include <cstring>
#include <string>

int main() {
    std::string sent = "heavy rain expected after midnight";
    std::string received;
    std::memcpy(&received, &sent, sizeof sent);
    //! moment: copied
    std::puts(received.c_str());
} // finding: invalid-free
