#pragma once
#include <stddef.h>

class __FlashStringHelper;
#define F(text) (reinterpret_cast<const __FlashStringHelper *>(text))

class String {
public:
  String(const char *text = "");
  String(const __FlashStringHelper *);
  String(const String &);
  String(String &&);
  explicit String(char);
  explicit String(unsigned char, unsigned char base = 10);
  explicit String(int, unsigned char base = 10);
  explicit String(unsigned int, unsigned char base = 10);
  explicit String(long, unsigned char base = 10);
  explicit String(unsigned long, unsigned char base = 10);
  explicit String(double, unsigned char decimals = 2);
  ~String();

  // Declares an operator for everything that a String can be made from.
  template <class Value>
  using __if_text = char[__is_constructible(String, const Value &)];

  String &operator=(const String &);
  String &operator=(String &&);
  template <class Value, class = __if_text<Value>>
  String &operator=(const Value &value) { return *this = String(value); }

  unsigned char concat(const char *text, unsigned int length);
  unsigned char concat(const String &);
  unsigned char concat(char);
  template <class Value, class = __if_text<Value>>
  unsigned char concat(const Value &value) { return concat(String(value)); }
  template <class Value, class = __if_text<Value>>
  String &operator+=(const Value &value) { return concat(value), *this; }

  unsigned char reserve(unsigned int length);
  unsigned int length() const;
  explicit operator bool() const { return true; }

  int compareTo(const String &) const;
  unsigned char equals(const String &) const;
  unsigned char equalsIgnoreCase(const String &) const;
  unsigned char startsWith(const String &, unsigned int offset = 0) const;
  unsigned char endsWith(const String &) const;

  char charAt(unsigned int index) const;
  void setCharAt(unsigned int index, char);
  char operator[](unsigned int index) const;
  char &operator[](unsigned int index);
  void getBytes(unsigned char *to, unsigned int capacity, unsigned int from = 0) const;
  void toCharArray(char *to, unsigned int capacity, unsigned int from = 0) const;
  const char *c_str() const;
  char *begin();
  char *end();
  const char *begin() const;
  const char *end() const;

  int indexOf(char, unsigned int from = 0) const;
  int indexOf(const String &, unsigned int from = 0) const;
  int lastIndexOf(char, unsigned int from = -1) const;
  int lastIndexOf(const String &, unsigned int from = -1) const;
  String substring(unsigned int from) const;
  String substring(unsigned int from, unsigned int to) const;

  void replace(char old, char replacement);
  void replace(const String &old, const String &replacement);
  void remove(unsigned int index, unsigned int count = -1);
  void toLowerCase();
  void toUpperCase();
  void trim();

  long toInt() const;
  float toFloat() const;
  double toDouble() const;

private:
  // Null while the text is empty and nothing is reserved.
  char *buffer = nullptr;
  unsigned int capacity = 0;
  unsigned int len = 0;
};

String operator+(const String &, const String &);
// One side must really be a String, or adding to an enum or to a class of the reader's could end up here.
template <class Text, class Value, class = typename Text::template __if_text<Value>>
String operator+(const Text &left, const Value &right) { return operator+(String(left), String(right)); }
template <class Value, class Text, class = typename Text::template __if_text<Value>,
          class = char[!__is_base_of(String, Value)]>
String operator+(const Value &left, const Text &right) { return operator+(String(left), String(right)); }

bool operator==(const String &, const String &);
bool operator!=(const String &, const String &);
bool operator<(const String &, const String &);
bool operator>(const String &, const String &);
bool operator<=(const String &, const String &);
bool operator>=(const String &, const String &);
