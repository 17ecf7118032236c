#include <any>
#include <cstdio>

std::any station_name() {
    char name[] = "Skye";
    return name;
}

int main() {
    std::any setting = station_name();
    char* text = std::any_cast<char*>(setting);
    std::printf("%c\n", text[0]); // finding: use-after-scope
}
