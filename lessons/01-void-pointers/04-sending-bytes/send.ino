//! prints: 03 00
//! prints: 00 00 AC 41
void send(const void* data, size_t size) {
    const unsigned char* bytes =
        static_cast<const unsigned char*>(data);
    for (size_t i = 0; i < size; i++) {
        if (bytes[i] < 0x10) Serial.print('0');
        Serial.print(bytes[i], HEX);
        Serial.print(' ');
    }
    //! moment: sending
    Serial.println();
}

void setup() {
    Serial.begin(9600);
    int gusts = 3;
    float celsius = 21.5f;
    send(&gusts, sizeof gusts);
    send(&celsius, sizeof celsius);
}

void loop() {}
