CHECK("turns 0x12345678 into 0x56781234") {
    EXPECT_EQ(swap_halves(0x12345678), 0x56781234u);
}

CHECK("turns 0xffff0001 into 0x0001ffff") {
    EXPECT_EQ(swap_halves(0xffff0001), 0x0001ffffu);
}
