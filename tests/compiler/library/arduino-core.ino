#include <EEPROM.h>

const char first[] PROGMEM = "one";
const char second[] PROGMEM = "two";
const char *const names[] PROGMEM = {first, second};
const int squares[] PROGMEM = {1, 4, 900};

void setup() {
  Serial.begin(115200);
  Serial.println(-1, HEX), Serial.println(-1L, BIN), Serial.println(255, OCT), Serial.println(65, 0),
      Serial.println(35, 36);
  Serial.println((byte)65), Serial.println('A'), Serial.println(true), Serial.println(-2147483647L - 1);
  const double values[] = {0, 1.005, -1.999, 123456.789, 0.1, 5e9, INFINITY, NAN};
  for (double value : values) {
    Serial.print(value), Serial.print(' '), Serial.print(value, 0), Serial.print(' '), Serial.println(value, 7);
  }

  char text[32];
  Serial.println(dtostrf(3.14159, 8, 3, text)), Serial.println(dtostrf(-9.96, -7, 1, text)),
      Serial.println(itoa(-5, text, 2));
  Serial.println(ltoa(-70000, text, 10)), Serial.println(strcpy_P(text, (char *)pgm_read_word(&names[1])));
  snprintf_P(text, sizeof text, PSTR("%d %u %ld %x"), -1, -1, 70000L, pgm_read_word(squares + 2));
  Serial.println(text);

  long numbers[] = {random(100),
                    random(10, 20),
                    (randomSeed(42), random(1000)),
                    map(512, 0, 1023, 0, 255),
                    constrain(300, 0, 255),
                    B101,
                    bitRead(6, 1),
                    word(1, 2),
                    highByte(0x1234),
                    round(2.5),
                    sq(7),
                    min(3, 4L),
                    sizeof(double),
                    A0};
  for (long number : numbers) Serial.println(number);

  struct { long count; float ratio; } saved = {70000, 0.5}, loaded;
  EEPROM.put(8, saved), EEPROM.get(8, loaded), EEPROM.update(0, 7), EEPROM[0] += 1;
  Serial.println(loaded.count * loaded.ratio), Serial.println(EEPROM.read(0)), Serial.println(EEPROM.length());
}

void loop() {}
