CHECK("a Port still cannot be copied") {
    EXPECT(!std::is_copy_constructible_v<Port>);
}

CHECK("port 12 is open until its any is reset") {
    std::any slot = open_port(12);
    EXPECT_OUTPUT("");
    EXPECT_EQ(number_of(slot), 12);
    slot.reset();
    EXPECT_OUTPUT("closed 12\n");
}

CHECK("a copy of the any keeps port 3 open") {
    std::any first = open_port(3);
    std::any second = first;
    first.reset();
    EXPECT_OUTPUT("");
    EXPECT_EQ(number_of(second), 3);
    second.reset();
    EXPECT_OUTPUT("closed 3\n");
}
