struct CheckedWind {
    int speed;
    char from;
};

CHECK("exchanges the ints 3 and 8") {
    int first = 3;
    int second = 8;
    swap_values(first, second);
    EXPECT_EQ(first, 8);
    EXPECT_EQ(second, 3);
}

CHECK("keeps the fractions of 1.5 and -0.25") {
    double first = 1.5;
    double second = -0.25;
    swap_values(first, second);
    EXPECT_EQ(first, -0.25);
    EXPECT_EQ(second, 1.5);
}

CHECK("exchanges two structs") {
    CheckedWind first = {12, 'N'};
    CheckedWind second = {30, 'W'};
    swap_values(first, second);
    EXPECT(first.speed == 30 && first.from == 'W');
    EXPECT(second.speed == 12 && second.from == 'N');
}
