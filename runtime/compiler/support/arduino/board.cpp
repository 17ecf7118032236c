// The main loop, the clock, the pins, the serial port and the EEPROM.
#include <Arduino.h>
#include <EEPROM.h>

extern "C" [[noreturn]] void __voidstar_stop();

namespace {

constexpr int ROUNDS = 100;
// So that a sketch which watches millis() sees ten seconds pass.
constexpr unsigned long IDLE_ROUND_MILLISECONDS = 100;
// Reading the clock takes time, so that a loop which waits on it ends.
constexpr unsigned long MILLIS_COST_MICROSECONDS = 20, MICROS_COST_MICROSECONDS = 4;
constexpr int MOST_FRUITLESS_POLLS = 10000;

unsigned long nowMilliseconds, spareMicroseconds;
bool delayed, tookInput;
int fruitlessPolls;

void advance(unsigned long microseconds) {
  spareMicroseconds += microseconds;
  nowMilliseconds += spareMicroseconds / 1000;
  spareMicroseconds %= 1000;
  fruitlessPolls = 0;
}

uint8_t levels[NUM_DIGITAL_PINS];

uint8_t received[63];
uint8_t receivedStart, receivedCount;

void receive() {
  for (int next; receivedCount < sizeof received && (next = getchar()) != EOF;)
    received[(receivedStart + receivedCount++) % sizeof received] = next;
}

uint8_t eeprom[E2END + 1] = {[0 ... E2END] = 0xFF};

} // namespace

// A sketch may define its own.
[[gnu::weak]] void serialEvent() {}

// A round that reads input does not count, so that all of the input is seen.
int main() {
  setup();
  for (int round = 0; round < ROUNDS; round += !tookInput) {
    delayed = tookInput = false;
    loop();
    if (!delayed) nowMilliseconds += IDLE_ROUND_MILLISECONDS;
    if (Serial.available()) serialEvent();
  }
}

unsigned long millis() { return advance(MILLIS_COST_MICROSECONDS), nowMilliseconds; }
unsigned long micros() { return advance(MICROS_COST_MICROSECONDS), nowMilliseconds * 1000 + spareMicroseconds; }
void delay(unsigned long milliseconds) { nowMilliseconds += milliseconds, delayed = true; }
void delayMicroseconds(unsigned int microseconds) { advance(microseconds), delayed = true; }
void yield() {}

volatile uint8_t PORTB, PORTC, PORTD, DDRB, DDRC, DDRD, PINB, PINC, PIND, SREG;

// A pin reads as it was last driven or pulled.
void pinMode(uint8_t pin, uint8_t mode) {
  if (mode != OUTPUT) digitalWrite(pin, mode == INPUT_PULLUP);
}
void digitalWrite(uint8_t pin, uint8_t level) {
  if (pin < NUM_DIGITAL_PINS) levels[pin] = level != LOW;
}
int digitalRead(uint8_t pin) { return pin < NUM_DIGITAL_PINS ? levels[pin] : LOW; }
int analogRead(uint8_t) { return 0; }
void analogWrite(uint8_t pin, int value) { digitalWrite(pin, value >= 128); }
void analogReference(uint8_t) {}
void tone(uint8_t, unsigned int, unsigned long) {}
void noTone(uint8_t) {}
unsigned long pulseIn(uint8_t, uint8_t, unsigned long timeout) { return advance(timeout), 0; }
void shiftOut(uint8_t, uint8_t, uint8_t, uint8_t) {}
uint8_t shiftIn(uint8_t dataPin, uint8_t, uint8_t) { return digitalRead(dataPin) ? 0xFF : 0; }
void attachInterrupt(uint8_t, void (*)(), int) {}
void detachInterrupt(uint8_t) {}

[[clang::require_constant_initialization]] HardwareSerial Serial;

void HardwareSerial::begin(unsigned long, uint8_t) {}
void HardwareSerial::end() {}
HardwareSerial::operator bool() { return true; }

int HardwareSerial::available() {
  receive();
  // A sketch that does nothing but wait for input which will never come has finished.
  if (!receivedCount && ++fruitlessPolls > MOST_FRUITLESS_POLLS) __voidstar_stop();
  return receivedCount;
}
int HardwareSerial::peek() { return receive(), receivedCount ? received[receivedStart] : -1; }
int HardwareSerial::read() {
  int next = peek();
  if (next < 0) return next;
  receivedStart = (receivedStart + 1) % sizeof received;
  --receivedCount;
  tookInput = true;
  return next;
}

int HardwareSerial::availableForWrite() { return 63; }
size_t HardwareSerial::write(uint8_t value) { return write(&value, 1); }
size_t HardwareSerial::write(const uint8_t *bytes, size_t count) {
  fruitlessPolls = 0;
  return fwrite(bytes, 1, count, stdout);
}
size_t HardwareSerial::write(int value) { return write(lowByte(value)); }
size_t HardwareSerial::write(unsigned int value) { return write(lowByte(value)); }
size_t HardwareSerial::write(long value) { return write(lowByte(value)); }
size_t HardwareSerial::write(unsigned long value) { return write(lowByte(value)); }

EEPROMClass EEPROM;

uint8_t &EEPROMClass::operator[](int address) { return eeprom[address & E2END]; }
uint8_t EEPROMClass::read(int address) { return (*this)[address]; }
void EEPROMClass::write(int address, uint8_t value) { (*this)[address] = value; }
void EEPROMClass::update(int address, uint8_t value) { write(address, value); }
uint16_t EEPROMClass::length() { return sizeof eeprom; }
uint8_t *EEPROMClass::begin() { return eeprom; }
uint8_t *EEPROMClass::end() { return eeprom + sizeof eeprom; }

// Whole runs are copied, so that a pointer which is stored and loaded again still points where it did.
void EEPROMClass::load(int address, uint8_t *to, size_t count) {
  for (size_t part; count; count -= part, to += part, address = 0) {
    part = min(count, sizeof eeprom - (address & E2END));
    __builtin_memcpy(to, &(*this)[address], part);
  }
}
void EEPROMClass::store(int address, const uint8_t *from, size_t count) {
  for (size_t part; count; count -= part, from += part, address = 0) {
    part = min(count, sizeof eeprom - (address & E2END));
    __builtin_memcpy(&(*this)[address], from, part);
  }
}
