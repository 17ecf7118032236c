using Callback = void (*)(float, void*);

struct Alarm {
    float limit;
    int count;
};

//! region: cast
void each_sample(Callback callback, void* context) {
    callback(21.5f, context); // finding: function-type-mismatch
}

void check(float celsius, Alarm* alarm) {
    if (celsius > alarm->limit) alarm->count += 1;
}

int main() {
    Alarm warm = {20, 0};
    each_sample(reinterpret_cast<Callback>(check), &warm);
}
//! end
