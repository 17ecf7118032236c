CHECK("sorts snow, fog, hail and frost") {
    const char* names[] = {"snow", "fog", "hail", "frost"};
    qsort(names, 4, sizeof names[0], by_name);
    printf("%s %s %s %s\n", names[0], names[1], names[2], names[3]);
    EXPECT_OUTPUT("fog frost hail snow\n");
}

CHECK("calls two separate copies of mist a tie") {
    char first[] = "mist", second[] = "mist";
    const char* names[] = {first, second};
    EXPECT(by_name(&names[0], &names[1]) == 0);
}
