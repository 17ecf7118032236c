int count = 258;
float volts = 3.3;

void send(const void* data, size_t size) {
    const byte* bytes = static_cast<const byte*>(data);
    for (size_t i = 0; i < size; i++) {
        Serial.print(bytes[i], HEX);
        Serial.print(' ');
    }
    Serial.println();
}

void setup() {
    Serial.begin(9600);
    send(&count, sizeof count);
    send(&volts, sizeof volts);
}

void loop() {}
