CHECK("gives 3f800000 for 1.0") {
    EXPECT_EQ(bits_of(1.0f), 0x3f800000u);
}

CHECK("gives bdcccccd for -0.1") {
    EXPECT_EQ(bits_of(-0.1f), 0xbdcccccdu);
}
