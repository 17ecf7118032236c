CHECK("prints the four bytes of 2.0") {
    print_bytes(2.0f);
    EXPECT_OUTPUT("00 00 00 40\n");
}

CHECK("prints bytes above 7f, for -0.1") {
    print_bytes(-0.1f);
    EXPECT_OUTPUT("cd cc cc bd\n");
}
