enum class Kind { Wind, Heat };

struct Reading {
    Kind kind;
    union {
        int gusts;
        float celsius;
    };
};

//! region: body
bool exceeds(Reading a, Reading b) {
    if (a.kind == Kind::Heat)
        return a.celsius > b.celsius;
    int mine = a.gusts;
    int theirs = b.gusts; // finding: inactive-union-member
    return mine > theirs;
}

int main() {
    Reading wind = {.kind = Kind::Wind, .gusts = 3};
    Reading heat = {.kind = Kind::Heat, .celsius = 21.5f};
    exceeds(wind, heat);
}
//! end
