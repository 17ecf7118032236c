CHECK("receives 7E 01 7F as the two-byte number 382") {
    unsigned char frame[] = {0x7E, 0x01, 0x7F};
    unsigned short light = 0;
    EXPECT(receive(frame, 3, &light, 2));
    EXPECT_EQ(light, 382);
}

CHECK("accepts F0 20 10, whose sum passes 255") {
    unsigned char frame[] = {0xF0, 0x20, 0x10};
    unsigned short light = 0;
    EXPECT(receive(frame, 3, &light, 2));
    EXPECT_EQ(light, 0x20F0);
}

CHECK("drops 05 01 07, and leaves out alone") {
    unsigned char frame[] = {0x05, 0x01, 0x07};
    unsigned short light = 99;
    EXPECT(!receive(frame, 3, &light, 2));
    EXPECT_EQ(light, 99);
}

CHECK("drops 01 02 03 06 when two bytes of data are wanted") {
    unsigned char frame[] = {0x01, 0x02, 0x03, 0x06};
    unsigned short light = 99;
    EXPECT(!receive(frame, 4, &light, 2));
    EXPECT_EQ(light, 99);
}

CHECK("drops 04 04 when four bytes of data are wanted") {
    unsigned char frame[] = {0x04, 0x04};
    float celsius = 0;
    EXPECT(!receive(frame, 2, &celsius, 4));
}
