// Arithmetic, and the conversions that AVR's C library adds to the standard's.
#include <Arduino.h>

namespace {
unsigned long randomState = 1;
}

// Park and Miller's minimal standard generator, which gives the same numbers as the board.
long random() { return randomState = 16807ULL * (randomState ? randomState : 123459876) % 0x7FFFFFFF; }
long random(long end) { return end ? random() % end : 0; }
long random(long start, long end) { return start < end ? start + random(end - start) : start; }
void randomSeed(unsigned long seed) {
  if (seed) randomState = seed;
}

long map(long value, long fromLow, long fromHigh, long toLow, long toHigh) {
  return toLow + (value - fromLow) * (toHigh - toLow) / (fromHigh - fromLow);
}

char *ultoa(unsigned long value, char *text, int base) {
  char *next = text;
  if (base >= 2 && base <= 36) {
    do *next++ = "0123456789abcdefghijklmnopqrstuvwxyz"[value % base];
    while (value /= base);
  }
  *next = '\0';
  return strrev(text);
}
char *ltoa(long value, char *text, int base) {
  if (value >= 0 || base != 10) return ultoa(value, text, base);
  *text = '-';
  ultoa(-static_cast<unsigned long>(value), text + 1, base);
  return text;
}
char *utoa(unsigned int value, char *text, int base) { return ultoa(value, text, base); }
char *itoa(int value, char *text, int base) { return base == 10 ? ltoa(value, text, base) : utoa(value, text, base); }

// The board works out eight significant digits, rounds halves away from zero, and pads with zeros.
char *dtostrf(double value, signed char width, unsigned char decimals, char *text) {
  if (!isfinite(value)) return sprintf(text, "%*F", width, value), text;
  char scientific[16];
  sprintf(scientific, "%.7e", fabs(value));
  int exponent = atoi(scientific + 10);
  scientific[1] = scientific[0];
  const char *significant = scientific + 1;

  // One leading zero leaves room for a carry.
  char digits[300];
  int whole = max(exponent, 0) + 2, count = whole + decimals;
  auto digitAt = [&](int index) {
    int place = index - whole + exponent + 1;
    return place >= 0 && place < 8 ? significant[place] : '0';
  };
  bool carry = digitAt(count) >= '5';
  for (int index = count - 1; index >= 0; --index) {
    digits[index] = digitAt(index) + carry;
    if ((carry = digits[index] > '9')) digits[index] = '0';
  }
  int skipped = digits[0] == '0';
  char number[304];
  sprintf(number, "%s%.*s%s%.*s", signbit(value) ? "-" : "", whole - skipped, digits + skipped, decimals ? "." : "",
          decimals, digits + whole);
  return sprintf(text, "%*s", width, number), text;
}

char *strrev(char *text) {
  for (char *left = text, *right = text + strlen(text); right - left > 1; ++left) {
    char moved = *--right;
    *right = *left;
    *left = moved;
  }
  return text;
}
char *strupr(char *text) {
  for (char *next = text; *next; ++next) *next = toupper(*next);
  return text;
}
char *strlwr(char *text) {
  for (char *next = text; *next; ++next) *next = tolower(*next);
  return text;
}
size_t strlcpy(char *to, const char *from, size_t capacity) { return snprintf(to, capacity, "%s", from); }
size_t strlcat(char *to, const char *from, size_t capacity) {
  size_t used = strnlen(to, capacity);
  return used + strlcpy(to + used, from, capacity - used);
}
