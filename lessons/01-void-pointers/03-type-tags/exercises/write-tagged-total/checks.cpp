CHECK("adds the ints 4 and 9") {
    int first = 4, second = 9;
    Reading list[] = {{Kind::Int, &first}, {Kind::Int, &second}};
    EXPECT_EQ(total(list, 2), 13.0);
}

CHECK("adds the double 0.25, the float 2.5 and the int 7") {
    double fine = 0.25;
    float coarse = 2.5f;
    int whole = 7;
    Reading list[] = {{Kind::Double, &fine}, {Kind::Float, &coarse}, {Kind::Int, &whole}};
    EXPECT_EQ(total(list, 3), 9.75);
}

CHECK("gives 0 for an empty list") {
    EXPECT_EQ(total(nullptr, 0), 0.0);
}
