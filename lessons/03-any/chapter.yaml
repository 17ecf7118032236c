title: std::any
summary: Keep the value and a record of its type. The library remembers, and checks you when you ask for it back.
