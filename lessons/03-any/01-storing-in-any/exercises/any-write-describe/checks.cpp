CHECK("describes the int 12") {
    describe(12);
    EXPECT_OUTPUT("12 gusts\n");
}

CHECK("describes the float -4.5") {
    describe(-4.5f);
    EXPECT_OUTPUT("-4.5 C\n");
}

CHECK("prints the word nothing for an empty any") {
    describe(std::any());
    EXPECT_OUTPUT("nothing\n");
}

CHECK("prints unknown for a double and for a bool") {
    describe(2.5);
    describe(true);
    EXPECT_OUTPUT("unknown\nunknown\n");
}
