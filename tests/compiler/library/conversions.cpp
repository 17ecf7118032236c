#include <charconv>
#include <chrono>
#include <format>
#include <iostream>
#include <print>
#include <string>
using namespace std;

void parse(string_view text, chars_format style = chars_format::general) {
  double value = 7;
  auto [end, error] = from_chars(text.data(), text.data() + text.size(), value, style);
  cout << text << " -> " << value << " used " << end - text.data() << " error " << int(error) << '\n';
}

template <class Convert>
void attempt(Convert convert) {
  try {
    cout << convert() << '\n';
  } catch (const logic_error& error) {
    cout << error.what() << '\n';
  }
}

int main() {
  char text[400];
  for (double value : {0.0, -0.0, 0.1, 1.0 / 3, 100.0, 1e5, 123456.0, 1234567.0, 1e22, 1e23, 5e-324, 1e-4, 1.5e-5}) {
    cout << string(text, to_chars(text, text + 400, value).ptr) << ' '
         << string(text, to_chars(text, text + 400, float(value)).ptr);
    for (auto style : {chars_format::scientific, chars_format::general, chars_format::hex})
      cout << ' ' << string(text, to_chars(text, text + 400, value, style).ptr) << ' '
           << string(text, to_chars(text, text + 400, value, style, 3).ptr);
    cout << '\n';
  }
  cout << int(to_chars(text, text + 2, 0.125).ec) << '\n';
  for (auto source : {"1.5x", "-2e3", "+1", " 1", "1e", "0x10", "inf", "-nan", "1e999", ".", ""}) parse(source);
  parse("1e3", chars_format::fixed), parse("15", chars_format::scientific), parse("1.8p1", chars_format::hex);

  size_t used;
  attempt([&] { return stoi(" 42abc", &used) + 1000 * int(used); });
  attempt([] { return stoi("abc"); });
  attempt([] { return stoi("99999999999"); });
  attempt([] { return stoul("ff", nullptr, 16); });
  attempt([] { return stod("1e999"); });
  attempt([] { return stof("2.5") + stold("1"); });
  attempt([] { return to_string(-5) + to_string(1e50) + to_string(2.5f) + to_string(~0ull); });

  println("{:>8.3f}|{:<+6}|{:#x}|{:e}|{:g}|{}|{:^7}|{:?}", 3.14159, 42, 255, 1234.5, 1e-5, 0.1f, "é", "a\n");
  println(cout, "{} {:a} {}", 1e100, 1.0, -1.0 / 0.0);
  using namespace chrono;
  cout << 5ms << ' ' << 2h << ' ' << duration<double>(1.5) << ' ' << duration<int, ratio<2, 3>>(1) << ' ' << 7us << ' '
       << 2024y / February / 29 << ' ' << 2023y / February / 29 << ' ' << weekday(sys_days(2024y / 1 / 1)) << ' '
       << May << format(" {:>6}", 30s) << '\n';
}
