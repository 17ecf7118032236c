struct CheckedGust {
    int speed;
    char from;
    bool operator<(const CheckedGust& other) const {
        return speed < other.speed;
    }
};

CHECK("finds 9 among 4, 9 and 2, and counts three") {
    Highest<int> high;
    high.add(4);
    high.add(9);
    high.add(2);
    EXPECT_EQ(high.value, 9);
    EXPECT_EQ(high.count, 3);
}

CHECK("finds -2.5 among -7 and -2.5") {
    Highest<double> high;
    high.add(-7.0);
    high.add(-2.5);
    EXPECT_EQ(high.value, -2.5);
}

CHECK("works for a struct that has only <") {
    Highest<CheckedGust> high;
    high.add(CheckedGust{30, 'W'});
    high.add(CheckedGust{12, 'N'});
    EXPECT(high.value.from == 'W');
}
