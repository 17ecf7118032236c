#include <cstdio>
#include <string>
#include <vector>
struct Node { int value; Node* next; };
int mix(int a, int b) {
    return (a * 31 + b) % 1009;
}
int main() {
    std::vector<int> counts(64);
    std::string log;
    Node* head = nullptr;
    int state = 1;
    for (int i = 0; i < 21000; i++) {
        state = mix(state, i);
        counts[state % 64]++;
        if (i % 1000 == 0) {
            head = new Node{state, head};
            log += 'x';
            std::printf("%d\n", state);
        }
    }
    while (head) {
        Node* next = head->next;
        delete head;
        head = next;
    }
}
