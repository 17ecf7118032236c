#include <algorithm>
#include <any>
#include <array>
#include <atomic>
#include <chrono>
#include <exception>
#include <expected>
#include <functional>
#include <iostream>
#include <memory>
#include <memory_resource>
#include <mutex>
#include <optional>
#include <random>
#include <thread>
#include <unordered_set>
#include <variant>
#include <vector>
using namespace std;

void report(const exception& error) {
  cout << error.what() << '\n';
  try {
    rethrow_if_nested(error);
  } catch (const exception& cause) {
    report(cause);
  }
}

void attempt(void (*action)()) {
  exception_ptr kept;
  try {
    action();
  } catch (...) {
    kept = current_exception();
  }
  try {
    rethrow_exception(kept);
  } catch (const exception& error) {
    report(error);
  }
}

struct Base { virtual ~Base() = default; };
struct Derived : Base {};

int main() {
  attempt([] { any_cast<int>(any()); });
  attempt([] { optional<int>().value(); });
  attempt([] { get<1>(variant<int, char>()); });
  attempt([] { expected<int, int>(unexpect, 1).value(); });
  attempt([] { function<void()>()(); });
  attempt([] { shared_ptr<int>{weak_ptr<int>()}; });
  attempt([] { Base base; (void)dynamic_cast<Derived&>(base); });
  attempt([] { Base* none = nullptr; (void)typeid(*none); });
  attempt([] { (void)vector<int>().at(0); });
  attempt([] { throw system_error(make_error_code(errc::permission_denied), "open"); });
  attempt([] { rethrow_exception(make_exception_ptr(range_error("made"))); });
  attempt([] {
    try {
      runtime_error copy("first");
      throw copy = runtime_error("inner");
    } catch (...) {
      throw_with_nested(logic_error("outer"));
    }
  });

  mt19937 engine(1);
  bool sorted = true;
  for (int size : {0, 1, 2, 13, 14, 50, 300})
    for (unsigned spread : {1u, 3u, 1000u}) {
      vector<int> numbers(size);
      for (int& number : numbers) number = engine() % spread;
      vector<int> expected = numbers;
      stable_sort(expected.begin(), expected.end(), [](int left, int right) { return left < right; });
      sort(numbers.begin(), numbers.end());
      sorted = sorted && numbers == expected;
    }
  cout << sorted << ' ' << uniform_int_distribution(1, 100)(engine) << ' ' << normal_distribution()(engine) << '\n';

  unordered_set<string> names;
  for (int index = 0; index < 30; ++index) names.insert("n" + to_string(index));
  for (auto& name : names) cout << name;
  cout << ' ' << names.bucket_count() << ' ' << bind(minus(), placeholders::_2, placeholders::_1)(1, 5) << '\n';

  array<byte, 64> arena;
  pmr::monotonic_buffer_resource resource(arena.data(), arena.size());
  pmr::vector<pmr::string> lines(&resource);
  for (int index = 0; index < 9; ++index) lines.emplace_back(30, 'a' + index);
  cout << lines.back() << '\n';

  mutex first, second;
  once_flag once;
  atomic<int> count = 0;
  for (int round = 0; round < 2; ++round) {
    scoped_lock both(first, second);
    call_once(once, [&] { count += 10; });
    ++count;
  }
  auto start = chrono::steady_clock::now();
  this_thread::sleep_for(2ms);
  lock_guard guard(first);
  cout << count << ' ' << (chrono::steady_clock::now() - start >= 2ms) << ' ' << unique_lock(second).owns_lock()
       << '\n';
}
