CHECK("reads the std::string Islay") {
    EXPECT_EQ(text_of(std::string("Islay")), "Islay");
}

CHECK("reads the literal Jura") {
    EXPECT_EQ(text_of("Jura"), "Jura");
}

CHECK("gives ? for the int 7") {
    EXPECT_EQ(text_of(7), "?");
}

CHECK("gives ? for an empty any") {
    EXPECT_EQ(text_of(std::any()), "?");
}
