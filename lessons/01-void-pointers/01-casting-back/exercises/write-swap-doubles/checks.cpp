CHECK("exchanges 1.5 and -8") {
    double first = 1.5;
    double second = -8.0;
    swap_doubles(&first, &second);
    EXPECT_EQ(first, -8.0);
    EXPECT_EQ(second, 1.5);
}

CHECK("keeps every digit") {
    double third = 1.0 / 3;
    double tenth = 0.1;
    swap_doubles(&third, &tenth);
    EXPECT(third == 0.1 && tenth == 1.0 / 3);
}

CHECK("swaps a value with itself") {
    double only = 7.25;
    swap_doubles(&only, &only);
    EXPECT_EQ(only, 7.25);
}
