#include <any>
#include <array>
#include <deque>
#include <expected>
#include <forward_list>
#include <functional>
#include <list>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <tuple>
#include <unordered_map>
#include <variant>
#include <vector>

struct Shape { virtual ~Shape() = default; };
struct Circle : Shape { int radius = 2; };
int twice(int x) { return 2 * x; }

int main() {
  std::string brief = "hi", lengthy = "a string that is too long for the buffer";
  std::string_view view = brief;
  std::vector<int> numbers{1, 2, 3};
  std::array<int, 2> two{4, 5};
  std::span<int> window = numbers;
  std::any small = 42, large = std::array<double, 4>{1, 2, 3, 4}, nothing;
  std::variant<int, std::string> choice = "x";
  std::optional<double> some = 1.5, none;
  std::expected<int, std::string> failed = std::unexpected("no");
  int base = 7;
  std::function<int(int)> near = [base](int x) { return x + base; }, plain = twice;
  std::function<int(int)> far = [lengthy, base](int) { return base; };
  std::tuple<int, char> tuple{1, 'c'};
  std::unique_ptr<Shape> unique = std::make_unique<Circle>();
  std::shared_ptr<void> shared = std::make_shared<Circle>(), second = shared;
  std::weak_ptr<int> expired = std::make_shared<int>(1);
  std::map<std::string, int> map{{"b", 2}, {"a", 1}};
  std::set<int> set{3, 1, 5, 2, 4};
  std::list<int> list{1, 2};
  std::forward_list<int> forward{1, 2};
  std::deque<int> deque{1, 2};
  std::unordered_map<int, char> table{{1, 'a'}};
  std::any pointing = &base;
  std::variant<std::monostate, int> unset;
}
