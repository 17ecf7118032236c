// Print and Stream: text in terms of a subclass's single bytes.
#include <Arduino.h>

size_t Print::write(const uint8_t *bytes, size_t count) {
  size_t written = 0;
  while (written < count && write(bytes[written])) ++written;
  return written;
}
size_t Print::write(const char *text, size_t count) { return write(reinterpret_cast<const uint8_t *>(text), count); }
size_t Print::write(const char *text) { return text ? write(text, strlen(text)) : 0; }
int Print::availableForWrite() { return 0; }
void Print::flush() {}

size_t Print::print(const __FlashStringHelper *text) { return write(reinterpret_cast<const char *>(text)); }
size_t Print::print(const String &text) { return write(text.c_str(), text.length()); }
size_t Print::print(const char *text) { return write(text); }
size_t Print::print(char character) { return write(character); }
size_t Print::print(const Printable &value) { return value.printTo(*this); }
size_t Print::print(unsigned char value, int base) { return print(static_cast<unsigned long>(value), base); }
size_t Print::print(unsigned int value, int base) { return print(static_cast<unsigned long>(value), base); }
size_t Print::print(int value, int base) { return print(static_cast<long>(value), base); }

size_t Print::print(long value, int base) {
  unsigned long bits = value;
  if (value >= 0 || base != DEC) return print(bits, base);
  size_t sign = print('-');
  return sign + print(-bits);
}

size_t Print::print(unsigned long value, int base) {
  if (base == 0) return write(lowByte(value));
  char text[8 * sizeof value + 1];
  return write(strupr(ultoa(value, text, base < 2 ? DEC : base)));
}

// The board adds half of the last place and then peels off digits, all in float. Its output shows that rounding.
size_t Print::print(double value, int decimals) {
  if (isnan(value)) return print("nan");
  if (isinf(value)) return print("inf");
  if (fabs(value) > 4294967040.0) return print("ovf");
  size_t written = value < 0 ? print('-') : 0;
  uint8_t places = decimals;
  double half = 0.5;
  for (uint8_t place = 0; place < places; ++place) half /= 10;
  double rest = fabs(value) + half;
  for (int place = 0; place <= places; ++place) {
    unsigned long part = rest;
    if (place == 1) written += print('.');
    written += print(part);
    rest = (rest - part) * 10;
  }
  return written;
}

size_t Print::println() { return write("\r\n"); }
#define DEFINE_PRINTLN(parameters, arguments) \
  size_t Print::println parameters {          \
    size_t written = print arguments;         \
    return written + println();               \
  }
#define DEFINE_TEXT_PRINTLN(Text) DEFINE_PRINTLN((Text value), (value))
#define DEFINE_NUMBER_PRINTLN(Number) DEFINE_PRINTLN((Number value, int style), (value, style))
DEFINE_TEXT_PRINTLN(const __FlashStringHelper *) DEFINE_TEXT_PRINTLN(const String &) DEFINE_TEXT_PRINTLN(const char *)
DEFINE_TEXT_PRINTLN(char) DEFINE_TEXT_PRINTLN(const Printable &)
DEFINE_NUMBER_PRINTLN(unsigned char) DEFINE_NUMBER_PRINTLN(int) DEFINE_NUMBER_PRINTLN(unsigned int)
DEFINE_NUMBER_PRINTLN(long) DEFINE_NUMBER_PRINTLN(unsigned long) DEFINE_NUMBER_PRINTLN(double)

bool Stream::find(char character) { return find(String(character).c_str()); }
bool Stream::find(const char *text) { return findUntil(text, ""); }
bool Stream::findUntil(const char *text, const char *terminator) {
  String seen;
  for (int next; !seen.endsWith(text); seen += static_cast<char>(next))
    if ((*terminator && seen.endsWith(terminator)) || (next = read()) < 0) return false;
  return true;
}

namespace {

String readNumber(Stream &stream, LookaheadMode mode, char ignored, bool real) {
  auto begins = [&](int next) { return next == '-' || isdigit(next) || (real && next == '.'); };
  for (int next; !begins(next = stream.peek()); stream.read())
    if (next < 0 || mode == SKIP_NONE || (mode == SKIP_WHITESPACE && !isspace(next))) return "";
  String text(static_cast<char>(stream.read()));
  for (int next; isdigit(next = stream.peek()) || next == ignored || (real && next == '.' && text.indexOf('.') < 0);)
    if (stream.read() != ignored) text += static_cast<char>(next);
  return text;
}

} // namespace

long Stream::parseInt(LookaheadMode mode, char ignored) { return readNumber(*this, mode, ignored, false).toInt(); }
float Stream::parseFloat(LookaheadMode mode, char ignored) { return readNumber(*this, mode, ignored, true).toFloat(); }

size_t Stream::readBytes(uint8_t *to, size_t count) { return readBytes(reinterpret_cast<char *>(to), count); }
size_t Stream::readBytes(char *to, size_t count) {
  size_t stored = 0;
  for (int next; stored < count && (next = read()) >= 0;) to[stored++] = next;
  return stored;
}
size_t Stream::readBytesUntil(char terminator, uint8_t *to, size_t count) {
  return readBytesUntil(terminator, reinterpret_cast<char *>(to), count);
}
size_t Stream::readBytesUntil(char terminator, char *to, size_t count) {
  size_t stored = 0;
  for (int next; stored < count && (next = read()) >= 0 && next != terminator;) to[stored++] = next;
  return stored;
}
String Stream::readString() {
  String text;
  for (int next; (next = read()) >= 0;) text += static_cast<char>(next);
  return text;
}
String Stream::readStringUntil(char terminator) {
  String text;
  for (int next; (next = read()) >= 0 && next != terminator;) text += static_cast<char>(next);
  return text;
}
