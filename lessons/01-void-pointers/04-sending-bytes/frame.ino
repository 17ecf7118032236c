//! prints: 7E 7D 5E 01 7F 7E
void put(unsigned char b) {
    if (b < 0x10) Serial.print('0');
    Serial.print(b, HEX);
    Serial.print(' ');
}

void put_escaped(unsigned char b) {
    if (b == 0x7E || b == 0x7D) {
        put(0x7D);
        put(b ^ 0x20);
    } else {
        put(b);
    }
}

void send_frame(const void* data, size_t size) {
    const unsigned char* bytes =
        static_cast<const unsigned char*>(data);
    unsigned char sum = 0;
    put(0x7E);
    for (size_t i = 0; i < size; i++) {
        put_escaped(bytes[i]);
        sum += bytes[i];
    }
    put_escaped(sum);
    put(0x7E);
}

void setup() {
    Serial.begin(9600);
    uint16_t light = 382;
    send_frame(&light, sizeof light);
}

void loop() {}
