using Callback = void (*)(float, void*);

void each_sample(Callback callback, void* context) {
    callback(21.5f, context);
}

//! region: body
void count(float, void* context) {
    *static_cast<int*>(context) += 1;
}

void add(float celsius, void* context) {
    *static_cast<float*>(context) += celsius; // finding: strict-aliasing
}

int main() {
    int samples = 0, total = 0;
    float sum = 0;
    each_sample(count, &samples);
    each_sample(add, &sum);
    each_sample(add, &total);
}
//! end
