#pragma once
#include <Printable.h>
#include <WString.h>
#include <stdint.h>

#define BIN 2
#define OCT 8
#define DEC 10
#define HEX 16

class Print {
public:
  virtual size_t write(uint8_t) = 0;
  virtual size_t write(const uint8_t *bytes, size_t count);
  size_t write(const char *text);
  size_t write(const char *text, size_t count);
  virtual int availableForWrite();
  virtual void flush();

  size_t print(const __FlashStringHelper *);
  size_t print(const String &);
  size_t print(const char *);
  size_t print(char);
  size_t print(unsigned char, int base = DEC);
  size_t print(int, int base = DEC);
  size_t print(unsigned int, int base = DEC);
  size_t print(long, int base = DEC);
  size_t print(unsigned long, int base = DEC);
  size_t print(double, int decimals = 2);
  size_t print(const Printable &);

  size_t println(const __FlashStringHelper *);
  size_t println(const String &);
  size_t println(const char *);
  size_t println(char);
  size_t println(unsigned char, int base = DEC);
  size_t println(int, int base = DEC);
  size_t println(unsigned int, int base = DEC);
  size_t println(long, int base = DEC);
  size_t println(unsigned long, int base = DEC);
  size_t println(double, int decimals = 2);
  size_t println(const Printable &);
  size_t println();

  int getWriteError() { return writeError; }
  void clearWriteError() { writeError = 0; }

protected:
  void setWriteError(int error = 1) { writeError = error; }

private:
  int writeError = 0;
};
