// Arduino's String. An index out of range is never a fault: it reads as zero, and a write to it is lost.
#include <Arduino.h>

String::String(const char *text) {
  if (text) concat(text, strlen(text));
}
String::String(const __FlashStringHelper *text) : String(reinterpret_cast<const char *>(text)) {}
String::String(const String &other) { concat(other); }
String::String(String &&other) { *this = static_cast<String &&>(other); }
String::String(char character) {
  if (character) concat(character);
}
String::~String() { free(buffer); }

#define DEFINE_FROM_INTEGER(Integer, convert)          \
  String::String(Integer value, unsigned char base) {  \
    char text[8 * sizeof value + 2];                   \
    concat(text, strlen(convert(value, text, base)));  \
  }
DEFINE_FROM_INTEGER(unsigned char, utoa) DEFINE_FROM_INTEGER(int, itoa) DEFINE_FROM_INTEGER(unsigned int, utoa)
DEFINE_FROM_INTEGER(long, ltoa) DEFINE_FROM_INTEGER(unsigned long, ultoa)

String::String(double value, unsigned char decimals) {
  char text[304];
  concat(text, strlen(dtostrf(value, decimals + 2, decimals, text)));
}

String &String::operator=(const String &other) {
  if (this != &other) remove(0), concat(other);
  return *this;
}
String &String::operator=(String &&other) {
  if (this == &other) return *this;
  free(buffer);
  buffer = other.buffer, capacity = other.capacity, len = other.len;
  other.buffer = nullptr, other.capacity = other.len = 0;
  return *this;
}

unsigned char String::reserve(unsigned int length) {
  if (length <= capacity) return true;
  char *larger = static_cast<char *>(realloc(buffer, length + 1));
  if (!larger) return false;
  buffer = larger, capacity = length;
  buffer[len] = '\0';
  return true;
}

unsigned char String::concat(const char *text, unsigned int length) {
  if (length == 0) return true;
  if (buffer && text >= buffer && text < buffer + len) {
    String copy;
    return copy.concat(text, length) && concat(copy);
  }
  if (!reserve(len + length)) return false;
  __builtin_memcpy(buffer + len, text, length);
  buffer[len += length] = '\0';
  return true;
}
unsigned char String::concat(const String &other) { return concat(other.buffer, other.len); }
unsigned char String::concat(char character) { return concat(&character, 1); }

String operator+(const String &left, const String &right) {
  String sum = left;
  sum.concat(right);
  return sum;
}

unsigned int String::length() const { return len; }
const char *String::c_str() const { return buffer ? buffer : ""; }
char *String::begin() { return buffer; }
char *String::end() { return buffer + len; }
const char *String::begin() const { return buffer; }
const char *String::end() const { return buffer + len; }

int String::compareTo(const String &other) const { return strcmp(c_str(), other.c_str()); }
unsigned char String::equals(const String &other) const { return len == other.len && compareTo(other) == 0; }
unsigned char String::equalsIgnoreCase(const String &other) const { return strcasecmp(c_str(), other.c_str()) == 0; }
unsigned char String::startsWith(const String &part, unsigned int offset) const {
  return offset <= len && strncmp(c_str() + offset, part.c_str(), part.len) == 0;
}
unsigned char String::endsWith(const String &part) const { return part.len <= len && startsWith(part, len - part.len); }

#define DEFINE_COMPARISON(relation) \
  bool operator relation(const String &left, const String &right) { return left.compareTo(right) relation 0; }
DEFINE_COMPARISON(==) DEFINE_COMPARISON(!=) DEFINE_COMPARISON(<)
DEFINE_COMPARISON(>) DEFINE_COMPARISON(<=) DEFINE_COMPARISON(>=)

char String::charAt(unsigned int index) const { return index < len ? buffer[index] : '\0'; }
void String::setCharAt(unsigned int index, char character) { (*this)[index] = character; }
char String::operator[](unsigned int index) const { return charAt(index); }
char &String::operator[](unsigned int index) {
  static char nowhere;
  return index < len ? buffer[index] : nowhere = '\0';
}
void String::toCharArray(char *to, unsigned int room, unsigned int from) const {
  if (to) strlcpy(to, c_str() + min(from, len), room);
}
void String::getBytes(unsigned char *to, unsigned int room, unsigned int from) const {
  toCharArray(reinterpret_cast<char *>(to), room, from);
}

int String::indexOf(char character, unsigned int from) const { return indexOf(String(character), from); }
int String::indexOf(const String &part, unsigned int from) const {
  const char *found = from < len ? strstr(buffer + from, part.c_str()) : nullptr;
  return found ? found - buffer : -1;
}
int String::lastIndexOf(char character, unsigned int from) const { return lastIndexOf(String(character), from); }
int String::lastIndexOf(const String &part, unsigned int from) const {
  int index = len && part.len ? min(from, len - 1) : -1;
  while (index >= 0 && !startsWith(part, index)) --index;
  return index;
}

String String::substring(unsigned int from) const { return substring(min(from, len), len); }
String String::substring(unsigned int from, unsigned int to) const {
  if (from > to) return substring(to, from);
  String part;
  if (from < len) part.concat(buffer + from, min(to, len) - from);
  return part;
}

void String::replace(char old, char replacement) {
  for (char &character : *this)
    if (character == old) character = replacement;
}
void String::replace(const String &old, const String &replacement) {
  if (old.len == 0) return;
  String result;
  unsigned int done = 0;
  for (int found; (found = indexOf(old, done)) >= 0; done = found + old.len) {
    result.concat(buffer + done, found - done);
    result.concat(replacement);
  }
  *this = result + substring(done);
}
void String::remove(unsigned int index, unsigned int count) {
  if (index >= len) return;
  count = min(count, len - index);
  len -= count;
  __builtin_memmove(buffer + index, buffer + index + count, len - index + 1);
}
void String::toLowerCase() {
  if (buffer) strlwr(buffer);
}
void String::toUpperCase() {
  if (buffer) strupr(buffer);
}
void String::trim() {
  const char *space = " \t\n\v\f\r";
  while (len && strchr(space, buffer[len - 1])) remove(len - 1);
  remove(0, strspn(c_str(), space));
}

long String::toInt() const { return atol(c_str()); }
float String::toFloat() const { return toDouble(); }
double String::toDouble() const { return atof(c_str()); }
