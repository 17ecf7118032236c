CHECK("sends the text of a char* to \"mast\"") {
    char name[] = "mast";
    char* place = name;
    send(place);
    EXPECT_OUTPUT("mast\n");
}

CHECK("still sends the text of a const char*") {
    const char* place = "garden";
    send(place);
    EXPECT_OUTPUT("garden\n");
}

CHECK("still follows a pointer to a short") {
    short level = 4;
    send(&level);
    EXPECT_OUTPUT("2 bytes\n");
}

CHECK("still sends a single char as one byte") {
    send('C');
    EXPECT_OUTPUT("1 bytes\n");
}
