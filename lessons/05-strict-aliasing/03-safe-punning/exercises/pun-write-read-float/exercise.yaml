kind: write
title: A float from the wire
prompt: >
  A sensor sends the four bytes of a `float`, the most significant first. Write `read_float`, which is given the address
  of the first. That may be any address, even an odd one.
hints:
  - There are two jobs. Put the bytes in order in a `std::uint32_t`, and then pun that.
  - For each byte in turn, shift what you have left by 8 and `|` the byte in. Finish with `std::bit_cast<float>`.
explanation: >
  The shifts settle the byte order, and read only single bytes, so any address will do. `bit_cast` then makes a `float`
  with those bits. A `static_cast` in its place would convert the number, and give over a billion for 21.5.
