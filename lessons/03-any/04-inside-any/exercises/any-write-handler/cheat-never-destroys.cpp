#include <cstdio>
#include <string>
#include <typeinfo>

enum class Job { copy, destroy, get };

void* handle_string(
    Job job, void* value,
    const std::type_info& wanted = typeid(void)) {
    std::string* text = static_cast<std::string*>(value);
    if (job == Job::copy)
        return new std::string(*text);
    if (job == Job::get)
        return wanted == typeid(std::string) ? value : nullptr;
    return nullptr;
}

int main() {
    std::string name = "Skye";
    void* copy = handle_string(Job::copy, &name);
    if (handle_string(Job::get, copy, typeid(std::string)))
        std::puts(static_cast<std::string*>(copy)->c_str());
    handle_string(Job::destroy, copy);
}
