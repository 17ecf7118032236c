#pragma once
// The Uno's 1,024 bytes of EEPROM, blank (0xFF) at the start of each run. Addresses wrap, as on the chip.
#include <avr/io.h>
#include <stddef.h>

class EEPROMClass {
public:
  uint8_t &operator[](int address);
  uint8_t read(int address);
  void write(int address, uint8_t value);
  void update(int address, uint8_t value);
  uint16_t length();
  uint8_t *begin();
  uint8_t *end();

  template <class Value>
  Value &get(int address, Value &value) {
    load(address, (uint8_t *)&value, sizeof value);
    return value;
  }

  template <class Value>
  const Value &put(int address, const Value &value) {
    store(address, (const uint8_t *)&value, sizeof value);
    return value;
  }

private:
  void load(int address, uint8_t *to, size_t count);
  void store(int address, const uint8_t *from, size_t count);
};

extern EEPROMClass EEPROM;
