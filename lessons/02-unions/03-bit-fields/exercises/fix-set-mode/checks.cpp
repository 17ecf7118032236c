CHECK("sets mode 3 in 00, giving 06") {
    EXPECT_EQ(+with_mode(0x00, 3), 0x06);
}

CHECK("replaces the old mode: mode 1 in ff gives fb") {
    EXPECT_EQ(+with_mode(0xff, 1), 0xfb);
}

CHECK("leaves the rate alone: mode 6 in 01 gives 05") {
    EXPECT_EQ(+with_mode(0x01, 6), 0x05);
}
