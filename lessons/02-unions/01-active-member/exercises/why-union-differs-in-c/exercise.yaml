kind: why
title: Same bytes, different verdict
prompt: The C and C++ programs printed the same number. Why is only the C++ one faulty?
options:
  - text: In C++ only the active member is alive, and an object may not be read outside its lifetime.
    correct: true
    why: C describes the same read in terms of the stored bytes, which are there whichever member put them there.
  - text: A C++ union keeps a hidden tag, and the read fails a check against it.
    why: The union is four bytes in both languages. The finding comes from Voidstar's notes, not from the program.
  - text: C converts the `float` to an `int`, and C++ does not.
    why: A conversion would have given 21. Both programs took the bytes as they were.
  - text: In C++ the members may have different addresses.
    why: They share an address in both languages [class.union.general].
hints:
  - What does `value.celsius = 21.5f` do to `value.gusts`, in C++?
explanation: >
  The difference is in what each standard promises, and need not show in the output. An undefined program is free to
  print just what a defined one would.
