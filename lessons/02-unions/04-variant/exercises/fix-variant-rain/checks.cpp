CHECK("gives 0.25 for the double 0.25") {
    EXPECT_EQ(millimetres(0.25), 0.25);
}

CHECK("gives 12.0 for the int 12") {
    EXPECT_EQ(millimetres(12), 12.0);
}

CHECK("gives 0 for a gauge that is offline") {
    EXPECT_EQ(millimetres(Offline{}), 0.0);
}
