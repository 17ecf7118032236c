kind: why
title: The right tool, the wrong object
prompt: This uses `std::bit_cast`, and it compiles. Why does it still break the aliasing rule?
region: body
options:
  - text: It copies the bits of the pointer, so the only number in memory is still the `float`.
    correct: true
    why: The new object is an `int*`, and reading through it accesses `celsius` as an `int`.
  - text: An `int` and a `float` differ in size.
    why: Both have four bytes here. The sizes that `bit_cast` compared were those of two pointers.
  - text: Pointers are not trivially copyable.
    why: They are. Otherwise the call would not have compiled.
  - text: The bits of 21.5 are not a valid `int`.
    why: Here any 32 bits are an `int`, and `std::bit_cast<int>(celsius)` would be correct.
hints:
  - '`bit_cast` makes one new object. What is its type here?'
explanation: >
  `bit_cast` is safe because it makes a new object, so give it the thing that you want a new one of. Write
  `std::bit_cast<int>(celsius)`, with no `&` and no `*`.
