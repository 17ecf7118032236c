kind: why
title: Same bytes, different verdict
prompt: >
  A program assigns 21.5 to a union's `float` member, and then prints its `int` member. Built as C and as C++, it
  prints the same huge number. Why is only the C++ one faulty?
options:
  - text: In C++ the `int` is read outside its lifetime.
    correct: true
    why: Only the active member is alive. C describes the same read in terms of the stored bytes, whoever stored them.
  - text: A C++ union keeps a hidden tag, and the read fails a check against it.
    why: The union is four bytes in both languages. The finding comes from Voidstar's notes, not from the program.
  - text: C converts the `float` to an `int`, and C++ does not.
    why: A conversion would have given 21. Both programs took the bytes as they were.
  - text: In C++ the members may have different addresses.
    why: They share an address in both languages [class.union.general].
hints:
  - In C++, what does assigning to the `float` do to the `int`?
explanation: >
  The difference is in what each standard promises, and need not show in the output. An undefined program is free to
  print just what a defined one would.
