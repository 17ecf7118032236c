// Input of numbers: gather the characters that can belong to one, then let the C library convert them.
#include "input.h"
#include <cerrno>
#include <cstdlib>
#include <limits>

_LIBCPP_BEGIN_NAMESPACE_STD
using namespace streams;

namespace {

struct Scanner {
  streambuf& buffer;
  int next = buffer.sgetc();
  size_t size = 0;
  // Room for the exact decimal form of any double. A longer number fails to read.
  char text[1200];

  explicit Scanner(streambuf& buffer) : buffer(buffer) {}

  bool take(char one, char other) {
    if (next != one && next != other) return false;
    advance();
    return true;
  }
  bool take_digits(int base) {
    size_t start = size;
    while ((next >= '0' && next <= '9' && next - '0' < base) ||
           (base == 16 && (next | 0x20) >= 'a' && (next | 0x20) <= 'f'))
      advance();
    return size != start;
  }
  void advance() {
    if (size < sizeof text) text[size] = static_cast<char>(next);
    ++size;
    next = buffer.snextc();
  }
  bool finish() { return size < sizeof text && (text[size] = '\0', true); }
};

// Reports a range error in the C library, and leaves errno as it was.
struct RangeWatch {
  int saved = errno;
  RangeWatch() { errno = 0; }
  ~RangeWatch() { errno = saved; }
  bool exceeded() const { return errno == ERANGE; }
};

// A number out of range fails, and stores the nearest one that fits.
template <class Integer>
ios::iostate read_integer(streambuf& buffer, ios::fmtflags flags, Integer& value) {
  flags &= ios::basefield;
  int base = flags == ios::oct ? 8 : flags == ios::hex ? 16 : flags ? 10 : 0;
  Scanner scanner(buffer);
  scanner.take('+', '-');
  bool found = false;
  if ((base == 0 || base == 16) && scanner.take('0', '0')) {
    found = !scanner.take('x', 'X');
    base = !found ? 16 : base ? base : 8;
  }
  if (base == 0) base = 10;
  found = (scanner.take_digits(base) || found) && scanner.finish();
  value = 0;
  if (!found) return eof_if(scanner.next) | ios::failbit;

  constexpr Integer least = numeric_limits<Integer>::min(), most = numeric_limits<Integer>::max();
  RangeWatch range;
  bool negative = *scanner.text == '-', fits;
  if constexpr (is_signed_v<Integer>) {
    long long wide = strtoll(scanner.text, nullptr, base);
    fits = !range.exceeded() && wide >= least && wide <= most;
    value = fits ? static_cast<Integer>(wide) : negative ? least : most;
  } else {
    unsigned long long wide = strtoull(scanner.text + negative, nullptr, base);
    fits = !range.exceeded() && wide <= most;
    value = fits ? static_cast<Integer>(negative ? -wide : wide) : most;
  }
  return eof_if(scanner.next) | fail_if(!fits);
}

template <class Real>
ios::iostate read_real(streambuf& buffer, Real (*convert)(const char*, char**), Real& value) {
  Scanner scanner(buffer);
  scanner.take('+', '-');
  bool found = scanner.take('0', '0'), hex = found && scanner.take('x', 'X');
  int base = hex ? 16 : 10;
  found = scanner.take_digits(base) || (found && !hex);
  if (scanner.take('.', '.')) found = scanner.take_digits(base) || found;
  if (found && (hex ? scanner.take('p', 'P') : scanner.take('e', 'E'))) {
    scanner.take('+', '-');
    found = scanner.take_digits(10);
  }
  value = 0;
  if (!found || !scanner.finish()) return eof_if(scanner.next) | ios::failbit;
  RangeWatch range;
  value = convert(scanner.text, nullptr);
  return eof_if(scanner.next) | fail_if(range.exceeded());
}

ios::iostate read_truth(streambuf& buffer, bool& value) {
  int next = buffer.sgetc();
  const char *name = next == 't' ? "true" : "false", *rest = name;
  for (; *rest && next == *rest; ++rest) next = buffer.snextc();
  value = !*rest && *name == 't';
  return eof_if(next) | fail_if(*rest);
}

} // namespace

#define DEFINE_EXTRACTOR(Number, read, how)                                            \
  istream& istream::operator>>(Number& value) {                                        \
    return formatted(*this, [&](streambuf& buffer) { return read(buffer, how, value); }); \
  }
#define DEFINE_INTEGER_EXTRACTORS(Integer) \
  DEFINE_EXTRACTOR(Integer, read_integer, flags()) DEFINE_EXTRACTOR(unsigned Integer, read_integer, flags())
DEFINE_INTEGER_EXTRACTORS(short) DEFINE_INTEGER_EXTRACTORS(int)
DEFINE_INTEGER_EXTRACTORS(long) DEFINE_INTEGER_EXTRACTORS(long long)
DEFINE_EXTRACTOR(float, read_real, strtof)
DEFINE_EXTRACTOR(double, read_real, strtod)
DEFINE_EXTRACTOR(long double, read_real, strtold)

istream& istream::operator>>(bool& value) {
  return formatted(*this, [&](streambuf& buffer) {
    if (flags() & boolalpha) return read_truth(buffer, value);
    long number;
    iostate errors = read_integer(buffer, flags(), number);
    value = number != 0;
    return number == 0 || number == 1 ? errors : failbit;
  });
}

istream& istream::operator>>(void*& pointer) {
  return formatted(*this, [&](streambuf& buffer) {
    uintptr_t address;
    iostate errors = read_integer(buffer, hex, address);
    pointer = reinterpret_cast<void*>(address);
    return errors;
  });
}

_LIBCPP_END_NAMESPACE_STD
