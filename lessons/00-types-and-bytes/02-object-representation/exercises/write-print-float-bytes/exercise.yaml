kind: write
title: Look inside a float
prompt: >
  Write `print_bytes`, which prints the object representation of a `float` in memory order. Print each byte with
  `"%02x "`, and then end the line. On the PC, 21.5 gives `00 00 ac 41`.
hints:
  - Converting `value` to a whole number would give 21, which has quite different bytes. You want a copy of the bytes.
  - Make an `unsigned char bytes[sizeof value]`, and fill it with `std::memcpy`.
explanation: >
  `memcpy` moves bytes and converts nothing. The array is of `unsigned char` so that each byte is a number from 0 to
  255. A plain `char` is signed on the PC, where the byte `ac` would count as negative.
