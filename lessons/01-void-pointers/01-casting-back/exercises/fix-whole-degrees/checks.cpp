CHECK("drops the fraction of 30.75") {
    float warm = 30.75f;
    EXPECT_EQ(whole_degrees(&warm), 30);
}

CHECK("works below zero, for -4.25") {
    float cold = -4.25f;
    EXPECT_EQ(whole_degrees(&cold), -4);
}

CHECK("leaves the reading as it was") {
    float celsius = 18.5f;
    whole_degrees(&celsius);
    EXPECT_EQ(celsius, 18.5f);
}
