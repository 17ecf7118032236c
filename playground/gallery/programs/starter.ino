int reading = 513;

void setup() {
    Serial.begin(9600);
    void* erased = &reading;
    Serial.println(*static_cast<int*>(erased));
}

void loop() {}
