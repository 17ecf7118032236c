// Builds, reverses, walks and frees a linked list.
#include <cstdio>

struct Node { int value; Node* next; };

int main() {
    int scale = 1;
    std::scanf("%d", &scale);
    long sum = 0;
    for (int round = 0; round < 20 * scale; ++round) {
        Node* head = nullptr;
        for (int i = 0; i < 20000; ++i) head = new Node{i, head};
        for (int pass = 0; pass < 10; ++pass) {
            Node* reversed = nullptr;
            while (Node* node = head) {
                head = node->next;
                node->next = reversed;
                reversed = node;
                sum += node->value;
            }
            head = reversed;
        }
        while (Node* node = head) {
            head = node->next;
            delete node;
        }
    }
    std::printf("%ld\n", sum);
}
