#include <cctype>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>

struct Shout : std::streambuf {
  int_type overflow(int_type c) override { return std::cout.rdbuf()->sputc(static_cast<char>(std::toupper(c))); }
};

struct Chunks : std::streambuf {
  char area[4];
  Chunks() { setp(area, area + 4); }
  int sync() override {
    std::cout << '{' << std::string(pbase(), pptr()) << '}';
    setp(area, area + 4);
    return 0;
  }
  int overflow(int c) override { return sync(), sputc(traits_type::to_char_type(c)); }
};

struct Countdown : std::streambuf {
  char digit = '4';
  int underflow() override {
    if (--digit < '0') throw std::runtime_error("lift-off");
    setg(&digit, &digit, &digit + 1);
    return digit;
  }
};

struct Logger : std::ostream {
  Shout buffer;
  Logger() : std::ostream(&buffer) {}
};

const int depth = std::ios_base::xalloc();
std::ostream& indent(std::ostream& out) { return out << std::string(++out.iword(depth), '>'); }
std::ostream& operator<<(std::ostream& out, unsigned char byte) { return out << "byte " << int(byte); }

int main() {
  Logger log;
  log << "quiet " << std::hex << 255 << std::endl;
  Chunks chunks;
  std::ostream out(&chunks);
  out << "abcdefghij" << std::flush << std::unitbuf << 12 << 'x';

  Countdown countdown;
  std::istream in(&countdown);
  std::string word;
  in >> word;
  std::cout << word << in.bad() << '\n';
  in.clear();
  in.exceptions(std::ios::badbit);
  try {
    in.get();
  } catch (const std::runtime_error& error) {
    std::cout << error.what() << indent << indent << static_cast<unsigned char>(7) << '\n';
  }

  std::ios saved(nullptr);
  saved.copyfmt(std::cout);
  std::cout << std::hex << std::setfill('0') << std::setw(4) << 255 << indent;
  std::cout.copyfmt(saved);
  std::cout << std::setw(4) << 255 << indent << saved.bad() << '\n';

  std::stringstream both("hello");
  both << "J";
  both >> word;
  both.clear();
  both.seekp(0, std::ios::end) << ' ' << std::string(60, 'w') << both.tellp();
  std::stringstream moved = std::move(both);
  moved >> word;
  std::cout << word << ' ' << moved.str() << ' ' << moved.view().size() << '\n';
  std::ostringstream tail("a", std::ios::ate), other;
  tail << 'b';
  swap(tail, other);
  other << 'c' << std::ends;
  tail.str("xyz");
  tail << '!';
  std::cout << other.str().size() << tail.str() << (std::ostringstream() << 1 << "x").str() << '\n';

  std::streambuf* console = std::cout.rdbuf(tail.rdbuf());
  std::cout << "captured";
  std::cout.rdbuf(console);
  std::cout << std::move(tail).str() << '\n';
}
