CHECK("adds 5 to a count of 100") {
    long tips = 100;
    record(&tips, 5);
    EXPECT_EQ(tips, 105);
}

CHECK("keeps a count that is too large for an int") {
    long tips = 5000000000;
    record(&tips, 2);
    EXPECT_EQ(tips, 5000000002);
}

CHECK("calls add_tips once") {
    long tips = 0;
    int before = calls;
    record(&tips, 3);
    EXPECT_EQ(calls - before, 1);
}
