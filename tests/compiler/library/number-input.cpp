#include <bitset>
#include <complex>
#include <iostream>
#include <sstream>
using namespace std;

template <class T>
void attempt(const char* text, ios_base& (*mode)(ios_base&) = dec) {
  istringstream in(text);
  T value = 7;
  in >> mode >> value;
  cout << '"' << text << "\" -> " << value << " state " << in.rdstate();
  in.clear();
  cout << " next " << in.peek() << '\n';
}

ios_base& anyBase(ios_base& stream) {
  stream.unsetf(ios::basefield);
  return stream;
}

int main() {
  for (auto text : {"12", " +12 ", "-12z", "", "  ", "z", "-", "007", "3.5", "2147483648", "-2147483649", "1,2"})
    attempt<int>(text);
  attempt<short>("40000"), attempt<unsigned>("-1"), attempt<unsigned short>("70000");
  attempt<long long>("99999999999999999999"), attempt<unsigned long long>("18446744073709551615");
  for (auto text : {"ff", "0x1F;", "0", "g"}) attempt<int>(text, hex);
  for (auto text : {"010", "0x10", "10", "0"}) attempt<int>(text, anyBase);
  attempt<int>("178", oct), attempt<int>(" 1", noskipws);
  for (auto text : {"1.5", "-.5,", "5.", "1e3 ", "1e", "1e999", ".", "0x1p4", "1.2.3", "3-4", "+2E-2"})
    attempt<double>(text);
  attempt<float>("0.1"), attempt<float>("1e60"), attempt<long double>("2.25");
  for (auto text : {"0", "1", "2", "true"}) attempt<bool>(text);
  for (auto text : {"true", "false ", "tru", "1"}) attempt<bool>(text, boolalpha);
  for (auto text : {"1", "(1)", "(1, 2)", "(1;2)"}) attempt<complex<double>>(text);
  for (auto text : {"101", "111112", "z"}) attempt<bitset<4>>(text);
  attempt<char>("  q"), attempt<char>("");
}
