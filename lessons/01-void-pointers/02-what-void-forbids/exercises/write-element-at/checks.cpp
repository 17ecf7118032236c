CHECK("finds element 3 of an array of double") {
    double rain[5] = {};
    EXPECT(element_at(rain, sizeof(double), 3) == &rain[3]);
}

CHECK("finds elements 0 and 4 of an array of char") {
    char word[] = "storm";
    EXPECT(element_at(word, 1, 0) == &word[0]);
    EXPECT(element_at(word, 1, 4) == &word[4]);
}

CHECK("finds element 2 of an array of 3-byte structs") {
    struct Colour { unsigned char red, green, blue; };
    Colour lamps[4] = {};
    EXPECT(element_at(lamps, sizeof(Colour), 2) == &lamps[2]);
}
