//! prints: copying 3
//! prints: destroying 3
//! prints: destroying 3
#include <cstdio>

enum class Job { copy, destroy };

struct Box {
    void* (*handler)(Job, void*);
    void* value;
};

void* handle_int(Job job, void* value) {
    int* n = static_cast<int*>(value);
    if (job == Job::copy) {
        std::printf("copying %d\n", *n);
        return new int(*n);
    }
    std::printf("destroying %d\n", *n);
    delete n;
    return nullptr;
}

int main() {
    Box a{handle_int, new int(3)};
    Box b{a.handler, a.handler(Job::copy, a.value)};
    //! moment: copied
    a.handler(Job::destroy, a.value);
    b.handler(Job::destroy, b.value);
}
