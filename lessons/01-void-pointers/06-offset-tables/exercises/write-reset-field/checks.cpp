struct CheckedDisplay { char unit; char style; short light; double gain; };

CHECK("resets a one-byte member, and not its neighbours") {
    const CheckedDisplay defaults = {'C', 'a', 100, 0.1};
    CheckedDisplay mine = {'F', 'z', 7, 2.5};
    reset(&mine, &defaults, {offsetof(CheckedDisplay, style), 1});
    EXPECT(mine.style == 'a');
    EXPECT(mine.unit == 'F' && mine.light == 7);
}

CHECK("resets all eight bytes of a double") {
    const CheckedDisplay defaults = {'C', 'a', 100, 0.1};
    CheckedDisplay mine = {'F', 'z', 7, 2.5};
    reset(&mine, &defaults, {offsetof(CheckedDisplay, gain), sizeof(double)});
    EXPECT_EQ(mine.gain, 0.1);
    EXPECT_EQ(mine.light, 7);
}
