CHECK("doubles") { EXPECT_EQ(twice(21), 42); }
