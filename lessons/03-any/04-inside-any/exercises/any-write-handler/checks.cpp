CHECK("copy makes a separate, equal string") {
    std::string original = "Benbecula";
    auto* copy = static_cast<std::string*>(handle_string(Job::copy, &original));
    EXPECT(copy != nullptr && copy != &original);
    std::string copied = *copy;
    delete copy;
    EXPECT_EQ(copied, "Benbecula");
    EXPECT_EQ(original, "Benbecula");
}

CHECK("get finds a std::string") {
    std::string text = "Jura";
    EXPECT(handle_string(Job::get, &text, typeid(std::string)) == &text);
}

CHECK("get refuses an int and a const char*") {
    std::string text = "Jura";
    EXPECT(handle_string(Job::get, &text, typeid(int)) == nullptr);
    EXPECT(handle_string(Job::get, &text, typeid(const char*)) == nullptr);
}

CHECK("destroy accepts a string of 100 characters") {
    handle_string(Job::destroy, new std::string(100, 'x'));
}
