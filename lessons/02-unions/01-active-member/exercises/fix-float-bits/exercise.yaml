kind: fix
title: Pasted from C
prompt: >
  `bits_of` returns the 32 bits that encode a `float`. It was correct in the C file that it came from. Make it correct
  C++, with the same results.
hints:
  - A cast of the value would give 21, and a cast of the pointer would read a `float` through the wrong type.
  - Define a `std::uint32_t`, and `std::memcpy` the bytes of `x` into it.
explanation: >
  Now there are two objects, each used only as its own type, and `memcpy` carries the bytes from one to the other. An
  optimizing compiler turns so small a copy into a single move, so it costs no more than the union did.
