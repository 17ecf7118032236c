CHECK("prints 3.5 for 7 gusts in 2 hours") {
    print_mean(7, 2);
    EXPECT_OUTPUT("3.5\n");
}

CHECK("prints 4.0 for 12 gusts in 3 hours") {
    print_mean(12, 3);
    EXPECT_OUTPUT("4.0\n");
}

CHECK("prints 0.2 for 1 gust in 5 hours") {
    print_mean(1, 5);
    EXPECT_OUTPUT("0.2\n");
}
