#include <cstring>
#include <string>

int main() {
    std::string sent = "heavy rain expected after midnight";
    std::string received;
    std::memcpy(&received, &sent, sizeof sent);
    //! moment: copied
    return 0;
} // finding: invalid-free
