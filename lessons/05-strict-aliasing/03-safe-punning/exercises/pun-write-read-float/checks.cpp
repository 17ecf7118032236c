CHECK("reads c0 88 00 00 as -4.25") {
    unsigned char wire[4] = {0xc0, 0x88, 0x00, 0x00};
    EXPECT_EQ(read_float(wire), -4.25f);
}

CHECK("reads 44 7d 4c cd as 1013.2, from an odd address") {
    alignas(4) unsigned char packet[5] = {9, 0x44, 0x7d, 0x4c, 0xcd};
    EXPECT_EQ(read_float(packet + 1), 1013.2f);
}
