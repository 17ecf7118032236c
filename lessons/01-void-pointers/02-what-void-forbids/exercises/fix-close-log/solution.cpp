#include <cstdio>

struct Log {
    int id;
    ~Log() { std::printf("closing log %d\n", id); }
};

void* open_log(int id) {
    return new Log{id};
}

void close_log(void* handle) {
    delete static_cast<Log*>(handle);
}

int main() {
    close_log(open_log(1));
}
