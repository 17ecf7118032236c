#include <bitset>
#include <climits>
#include <cmath>
#include <complex>
#include <iomanip>
#include <iostream>
#include <memory>
using namespace std;

template <class T>
void table(T value) {
  for (auto base : {dec, hex, oct})
    for (auto side : {left, right, internal})
      cout << base << side << setw(14) << value << '|' << showbase << showpos << uppercase << setw(14) << value << '|'
           << noshowbase << noshowpos << nouppercase;
  cout << dec << right << '\n';
}

int main() {
  cout << setfill('.');
  table(0), table(-255), table(255u), table<short>(-2), table(LLONG_MIN), table(ULLONG_MAX), table(true), table('c');
  for (double value : {0.0, -0.0, 1.5, -1234.56789, 1e-7, 1e21, 100000.0, 1000000.0, (double)INFINITY, (double)NAN}) {
    for (auto style : {defaultfloat, fixed, scientific, hexfloat})
      cout << style << setprecision(6) << value << ' ' << setprecision(0) << value << ' ' << showpoint << uppercase
           << showpos << internal << setw(12) << setprecision(3) << value << noshowpoint << nouppercase << noshowpos
           << ' ';
    cout << '\n';
  }
  cout << fixed << 1e80 << ' ' << defaultfloat << setprecision(9) << 0.1f << ' ' << 2.5L << endl;
  cout << boolalpha << setw(7) << true << left << setw(7) << false << noboolalpha << nullptr << '\n';
  cout << static_cast<void*>(nullptr) << ' ' << reinterpret_cast<void*>(0xbeef) << ' ' << unique_ptr<int>() << ' '
       << shared_ptr<int>() << '\n';
  cout << setbase(16) << 255 << setbase(8) << 8 << setbase(10) << setiosflags(ios::showpos) << 1
       << resetiosflags(ios::showpos) << 1 << setw(100) << "" << '\n';
  cout << bitset<6>(37) << setw(12) << complex<double>(1, -2.5) << setw(6) << string("ab") << setw(6) << "cd"sv << '\n';
  cout << static_cast<signed char>(65) << static_cast<unsigned char>(66) << reinterpret_cast<const unsigned char*>("C");
  cout.put('!').write("xyz", 2).flush() << quoted("say \"hi\"") << '\n';
  printf("printf ");
  cout << make_error_code(errc::invalid_argument) << ' ' << cout.flags() << ' ' << cerr.flags() << '\n';
}
