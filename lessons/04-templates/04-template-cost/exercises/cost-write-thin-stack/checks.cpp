struct CheckedSample {
    double volts;
    int pin;
};

CHECK("gives back the shorts 4 and 9, newest first") {
    Stack<short> stack;
    stack.push(4);
    stack.push(9);
    short newest = stack.pop();
    short oldest = stack.pop();
    EXPECT_EQ(newest, 9);
    EXPECT_EQ(oldest, 4);
}

CHECK("keeps one int in the core, and takes it out again") {
    Stack<int> stack;
    stack.push(7);
    EXPECT_EQ(stack.core.used, sizeof(int));
    stack.pop();
    EXPECT(stack.core.used == 0);
}

CHECK("keeps a whole struct") {
    Stack<CheckedSample> stack;
    stack.push(CheckedSample{3.25, 13});
    CheckedSample sample = stack.pop();
    EXPECT(sample.volts == 3.25 && sample.pin == 13);
}
