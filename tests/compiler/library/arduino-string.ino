void show(const String &text) {
  Serial.print('[');
  Serial.print(text);
  Serial.print(']');
}

void setup() {
  Serial.begin(115200);
  show(String(-1, HEX)), show(String(-1L, HEX)), show(String(200u, BIN)), show(String((byte)65)), show(String('A'));
  show(String(3.14159)), show(String(2.5, 0)), show(String(-0.004, 2)), show(String(99.995, 2)), show(String(1e10, 1));
  show(String(0.125f, 2)), show(String(1.0 / 3, 9)), show(String(F("flash"))), show(String(true)), show(String(7.0, 0));
  Serial.println();

  String text = "  Hello, World  ";
  text.trim();
  show(text + 1 + 2u + 3L + 4UL + 'c' + "s" + 1.5 + F("f") + (byte)6), show("<" + text), show('>' + text),
      show(5 + text);
  Serial.println();
  int found[] = {text.indexOf('o'),
                 text.indexOf('o', 5),
                 text.indexOf("Wor"),
                 text.indexOf("z"),
                 text.lastIndexOf('l'),
                 text.lastIndexOf("l", 5),
                 text.startsWith("He"),
                 text.endsWith("ld"),
                 text == "Hello",
                 text != "Hello",
                 text < "I",
                 text.equalsIgnoreCase("HELLO, world"),
                 text.charAt(50),
                 text[1],
                 (int)sizeof text,
                 text.compareTo("Hello, World")};
  for (int each : found) show(String(each));
  Serial.println();

  show(text.substring(7)), show(text.substring(5, 2)), show(text.substring(40)), show(text.substring(10, 99));
  text.replace("l", "LL"), show(text);
  text.replace("LL", ""), show(text);
  text.replace('o', '0'), show(text);
  text.remove(1, 2), show(text);
  text.remove(4), show(text);
  text += String(text), text.toUpperCase(), show(text);
  text.setCharAt(0, 'j'), text[99] = 'x', text.toLowerCase(), show(text);
  text = 42, show(text);
  char small[4];
  String("abcdef").toCharArray(small, sizeof small), show(small);
  Serial.println(String("12abc").toInt() + String("2.5").toFloat());
}

void loop() {}
