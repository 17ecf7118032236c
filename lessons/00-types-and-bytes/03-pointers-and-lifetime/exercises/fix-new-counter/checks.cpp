CHECK("a counter opened at 40 holds 40") {
    int* counter = open_counter(40);
    EXPECT_EQ(*counter, 40);
    close_counter(counter);
}

CHECK("counters opened at 1 and 7 are separate") {
    int* first = open_counter(1);
    int* second = open_counter(7);
    *first += 1;
    EXPECT_EQ(*first, 2);
    EXPECT_EQ(*second, 7);
    close_counter(first);
    close_counter(second);
}
