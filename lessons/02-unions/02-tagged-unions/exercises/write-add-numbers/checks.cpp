CHECK("whole 4 plus whole 9 is whole 13") {
    Number sum = add({.kind = Kind::Whole, .whole = 4}, {.kind = Kind::Whole, .whole = 9});
    EXPECT(sum.kind == Kind::Whole);
    EXPECT_EQ(sum.whole, 13);
}

CHECK("whole 2 plus real 0.25 is real 2.25") {
    Number sum = add({.kind = Kind::Whole, .whole = 2}, {.kind = Kind::Real, .real = 0.25});
    EXPECT(sum.kind == Kind::Real);
    EXPECT_EQ(sum.real, 2.25);
}

CHECK("real 1.5 plus whole -4 is real -2.5") {
    Number sum = add({.kind = Kind::Real, .real = 1.5}, {.kind = Kind::Whole, .whole = -4});
    EXPECT(sum.kind == Kind::Real);
    EXPECT_EQ(sum.real, -2.5);
}

CHECK("real 1.5 plus real 2.5 is real 4.0") {
    Number sum = add({.kind = Kind::Real, .real = 1.5}, {.kind = Kind::Real, .real = 2.5});
    EXPECT(sum.kind == Kind::Real);
    EXPECT_EQ(sum.real, 4.0);
}
