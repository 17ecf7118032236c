CHECK("log 7 announces that it is closing") {
    close_log(open_log(7));
    EXPECT_OUTPUT("closing log 7\n");
}

CHECK("of logs 2 and 3, only the one passed is closed") {
    void* first = open_log(2);
    void* second = open_log(3);
    close_log(second);
    EXPECT_OUTPUT("closing log 3\n");
    close_log(first);
    EXPECT_OUTPUT("closing log 2\n");
}
