title: Templates
summary: Let the compiler remember. It writes the code for each type, checks every call, and charges you in program size.
