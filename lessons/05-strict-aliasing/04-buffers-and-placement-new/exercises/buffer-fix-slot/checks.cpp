CHECK("plug_in constructs one Gauge, with a scale of 0.5") {
    Slot slot;
    int before = alive;
    plug_in(slot, 0.5);
    EXPECT_EQ(alive - before, 1);
    EXPECT_EQ(slot.gauge->scale, 0.5);
    unplug(slot);
}

CHECK("the Gauge lives in the slot's own bytes") {
    Slot slot;
    plug_in(slot, 4);
    EXPECT(static_cast<void*>(slot.gauge) == slot.bytes);
    unplug(slot);
}

CHECK("unplug destroys the Gauge and leaves a null pointer") {
    Slot slot;
    plug_in(slot, 8);
    int before = alive;
    unplug(slot);
    EXPECT_EQ(before - alive, 1);
    EXPECT(slot.gauge == nullptr);
}
