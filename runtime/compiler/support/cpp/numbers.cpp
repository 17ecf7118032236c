// Conversions between numbers and text, over the C library's.
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>

_LIBCPP_BEGIN_NAMESPACE_STD

namespace {

template <class... Arguments>
string printed(const char* format, Arguments... arguments) {
  char small[48];
  size_t size = snprintf(small, sizeof small, format, arguments...);
  if (size < sizeof small) return string(small, size);
  string large(size, '\0');
  snprintf(large.data(), size + 1, format, arguments...);
  return large;
}

template <class Number>
struct Parsed {
  Number value;
  size_t length;
  bool out_of_range;
};

// Calls one of the strto functions, and leaves errno as it was.
template <class Number, class... Base>
Parsed<Number> parse(Number (*convert)(const char*, char**, Base...), const char* text, Base... base) {
  int saved = errno;
  errno = 0;
  char* end;
  Number value = convert(text, &end, base...);
  bool out_of_range = errno == ERANGE;
  errno = saved;
  return {value, static_cast<size_t>(end - text), out_of_range};
}

template <class Real>
Parsed<Real> parse_real(const char* text) {
  if constexpr (is_same_v<Real, float>) return parse(strtof, text);
  else if constexpr (is_same_v<Real, double>) return parse(strtod, text);
  else return parse(strtold, text);
}

template <class Result, class Number>
Result value_or_throw(const char* function, Parsed<Number> parsed, size_t* length) {
  if (parsed.length == 0) throw invalid_argument(printed("%s: no conversion", function));
  bool narrowed = !is_same_v<Result, Number> && static_cast<Result>(parsed.value) != parsed.value;
  if (parsed.out_of_range || narrowed) throw out_of_range(printed("%s: out of range", function));
  if (length) *length = parsed.length;
  return static_cast<Result>(parsed.value);
}

template <class Real>
string printed_real(char conversion, int precision, Real value) {
  constexpr bool is_long = is_same_v<Real, long double>;
  const char format[] = {'%', '.', '*', is_long ? 'L' : 'l', conversion, '\0'};
  return printed(format, precision, value);
}

template <class Real>
string with_precision(Real value, chars_format style, int precision) {
  if (style == chars_format::fixed) return printed_real('f', precision, value);
  if (style == chars_format::scientific) return printed_real('e', precision, value);
  if (style == chars_format::general) return printed_real('g', precision, value);
  string text = printed_real('a', precision, value);
  if (size_t prefix = text.find("0x"); prefix != string::npos) text.erase(prefix, 2);
  return text;
}

// The shortest text that reads back as the same value. No style at all picks the shorter of fixed and scientific.
template <class Real>
string shortest(Real value, chars_format style) {
  if (style == chars_format::hex) return with_precision(value, style, -1);
  if (!__builtin_isfinite(value)) return printed_real('f', 0, value);

  int precision = 0;
  for (int enough = numeric_limits<Real>::max_digits10 - 1; precision < enough;) {
    int middle = (precision + enough) / 2;
    if (parse_real<Real>(printed_real('e', middle, value).c_str()).value == value) enough = middle;
    else precision = middle + 1;
  }
  string scientific = printed_real('e', precision, value);
  int exponent = atoi(strchr(scientific.c_str(), 'e') + 1);
  if (style == chars_format::scientific) return scientific;
  if (style == chars_format::general && (exponent < -4 || exponent >= 6)) return scientific;
  string fixed = printed_real('f', precision > exponent ? precision - exponent : 0, value);
  return style == chars_format{} && scientific.size() < fixed.size() ? scientific : fixed;
}

to_chars_result copy_out(char* first, char* last, const string& text) {
  if (text.size() > static_cast<size_t>(last - first)) return {last, errc::value_too_large};
  __builtin_memcpy(first, text.data(), text.size());
  return {first + text.size(), errc{}};
}

} // namespace

#define DEFINE_TO_STRING(Number, format) \
  string to_string(Number value) { return printed(format, value); }
DEFINE_TO_STRING(int, "%d")
DEFINE_TO_STRING(unsigned, "%u")
DEFINE_TO_STRING(long, "%ld")
DEFINE_TO_STRING(unsigned long, "%lu")
DEFINE_TO_STRING(long long, "%lld")
DEFINE_TO_STRING(unsigned long long, "%llu")

#define DEFINE_INTEGER_PARSER(Integer, name, convert)                           \
  Integer name(const string& text, size_t* length, int base) {                  \
    return value_or_throw<Integer>(#name, parse(convert, text.c_str(), base), length); \
  }
DEFINE_INTEGER_PARSER(int, stoi, strtol)
DEFINE_INTEGER_PARSER(long, stol, strtol)
DEFINE_INTEGER_PARSER(unsigned long, stoul, strtoul)
DEFINE_INTEGER_PARSER(long long, stoll, strtoll)
DEFINE_INTEGER_PARSER(unsigned long long, stoull, strtoull)

#define DEFINE_REAL_CONVERSIONS(Real, parser)                                                        \
  string to_string(Real value) { return printed_real('f', 6, value); }                               \
  Real parser(const string& text, size_t* length) {                                                  \
    return value_or_throw<Real>(#parser, parse_real<Real>(text.c_str()), length);                    \
  }                                                                                                  \
  to_chars_result to_chars(char* first, char* last, Real value) {                                    \
    return copy_out(first, last, shortest(value, chars_format{}));                                   \
  }                                                                                                  \
  to_chars_result to_chars(char* first, char* last, Real value, chars_format style) {                \
    return copy_out(first, last, shortest(value, style));                                            \
  }                                                                                                  \
  to_chars_result to_chars(char* first, char* last, Real value, chars_format style, int precision) { \
    return copy_out(first, last, with_precision(value, style, precision));                           \
  }
DEFINE_REAL_CONVERSIONS(float, stof)
DEFINE_REAL_CONVERSIONS(double, stod)
DEFINE_REAL_CONVERSIONS(long double, stold)

// from_chars takes less than strtod does: no space, plus sign or 0x, and an exponent only as the style allows.
template <class Real>
__from_chars_result<Real> __from_chars_floating_point(_LIBCPP_NOESCAPE const char* first,
                                                      _LIBCPP_NOESCAPE const char* last, chars_format style) {
  constexpr __from_chars_result<Real> invalid{0, 0, errc::invalid_argument};
  const char* start = first + (first != last && *first == '-');
  if (start == last || *start == '+' || *start == '-') return invalid;
  bool named = *start && strchr("iInN", *start);
  bool hex = style == chars_format::hex && !named;
  const char* allowed = named                          ? "iInNfFtTyYaA"
                        : hex                          ? "0123456789.abcdefABCDEFpP+-"
                        : style == chars_format::fixed ? "0123456789."
                                                       : "0123456789.eE+-";
  const char* end = start;
  while (end != last && *end && strchr(allowed, *end)) ++end;

  string text = string(first, start) + (hex ? "0x" : "") + string(start, end);
  Parsed<Real> parsed = parse_real<Real>(text.c_str());
  ptrdiff_t length = static_cast<ptrdiff_t>(parsed.length) - (hex ? 2 : 0);
  if (length <= start - first) return invalid;
  if (style == chars_format::scientific && !named && text.find_first_of("eE") >= parsed.length) return invalid;
  bool lost = parsed.out_of_range && (parsed.value == 0 || __builtin_isinf(parsed.value));
  return {parsed.value, length, lost ? errc::result_out_of_range : errc{}};
}
template __from_chars_result<float> __from_chars_floating_point(_LIBCPP_NOESCAPE const char*,
                                                                _LIBCPP_NOESCAPE const char*, chars_format);
template __from_chars_result<double> __from_chars_floating_point(_LIBCPP_NOESCAPE const char*,
                                                                 _LIBCPP_NOESCAPE const char*, chars_format);

_LIBCPP_END_NAMESPACE_STD
