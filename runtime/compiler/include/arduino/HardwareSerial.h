#pragma once
#include <Stream.h>

#define SERIAL_8N1 0x06

// Writes to standard output and reads standard input.
class HardwareSerial : public Stream {
public:
  void begin(unsigned long baud, uint8_t framing = SERIAL_8N1);
  void end();
  operator bool();

  int available() override;
  int read() override;
  int peek() override;
  int availableForWrite() override;

  using Print::write;
  size_t write(uint8_t) override;
  size_t write(const uint8_t *bytes, size_t count) override;
  size_t write(int);
  size_t write(unsigned int);
  size_t write(long);
  size_t write(unsigned long);
};

extern HardwareSerial Serial;
