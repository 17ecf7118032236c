#include <iostream>
#include <memory>
#include <string>
struct Tree {
    int key;
    std::string label;
    std::unique_ptr<Tree> left, right;
};
void insert(std::unique_ptr<Tree>& at, int key, int depth) {
    if (!at) {
        at = std::make_unique<Tree>(key, "depth " + std::to_string(depth));
        return;
    }
    bool smaller = key < at->key;
    insert(smaller ? at->left : at->right, key, depth + 1);
}
int main() {
    std::unique_ptr<Tree> root;
    unsigned state = 1;
    for (int i = 0; i < 1900; i++) {
        state = state * 1103515245 + 12345;
        insert(root, state >> 16, 0);
        std::cout << "inserted " << (state >> 16) << '\n';
    }
}
