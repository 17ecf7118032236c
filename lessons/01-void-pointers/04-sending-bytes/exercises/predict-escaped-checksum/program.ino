//! prints: 7E 70 0E 7D 5E 7E
void put(unsigned char b) {
    if (b < 0x10) Serial.print('0');
    Serial.print(b, HEX);
    Serial.print(' ');
}

//! region: body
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
    unsigned char pair[] = {0x70, 0x0E};
    send_frame(pair, sizeof pair);
}
//! end

void loop() {}
