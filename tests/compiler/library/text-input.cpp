#include <iomanip>
#include <iostream>
#include <iterator>
#include <limits>
#include <ranges>
#include <sstream>
#include <vector>
using namespace std;

void show(istream& in, const string& got) {
  cout << '[' << got << "] state " << in.rdstate() << " count " << in.gcount() << '\n';
  in.clear();
}

int main() {
  int number;
  string text;
  char small[5];
  cin >> number;
  cin.ignore(numeric_limits<streamsize>::max(), '\n');
  show(getline(cin, text), text + to_string(number));
  scanf("%d", &number);
  cin >> ws >> quoted(text);
  show(cin, text + to_string(number));
  cin.get();
  cin.unget();
  cin.putback(static_cast<char>(cin.get()));
  while (cin >> text) cout << text << ';';
  show(cin, text);

  for (auto source : {"ab\ncd", "abcd\nx", "abcdef", "abcd", "\n", ""}) {
    istringstream first(source), second(source), third(source);
    first.getline(small, 5), show(first, small);
    second.get(small, 5), show(second, small);
    third.read(small, 4), show(third, string(small, third.gcount()));
  }

  istringstream words("alphabet beta,,gamma,");
  words >> small, show(words, small);
  words >> setw(2) >> text, show(words, text);
  while (getline(words, text, ',')) cout << '<' << text << '>';
  show(words, text);
  words.seekg(-6, ios::end);
  cout << words.tellg() << ' ' << words.readsome(small, 3) << ' ' << words.rdbuf()->in_avail() << ' ' << words.rdbuf()
       << '\n';

  istringstream list("3 1 2"), again("4 5");
  vector<int> numbers{istream_iterator<int>(list), {}};
  for (int next : views::istream<int>(again)) numbers.push_back(next);
  ranges::copy(numbers, ostream_iterator<int>(cout, ","));
  istringstream raw(string(70, 'x') + " y\n");
  copy(istreambuf_iterator<char>(raw), {}, ostreambuf_iterator<char>(cout));
  getline(istringstream(string(130, 'z')), text);
  istringstream("42") >> number;
  cout << text.size() << ' ' << number << '\n';

  istringstream strict("x");
  strict.exceptions(ios::failbit);
  try {
    strict >> number;
  } catch (const ios::failure& failure) {
    cout << failure.what() << ' ' << (failure.code() == io_errc::stream) << '\n';
  }
}
