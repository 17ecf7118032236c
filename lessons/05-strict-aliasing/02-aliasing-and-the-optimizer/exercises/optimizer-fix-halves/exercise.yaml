kind: fix
title: It works on my desk
prompt: >
  `swap_halves` should exchange the upper and lower 16 bits of a number. It prints the right answer, but nothing obliges
  an optimizer to notice that writes through `uint16_t` change `word`. Make it correct in every build.
hints:
  - You need no pointer at all. Work on the value, with shifts.
  - '`word << 16` moves the lower half up and drops the upper. What does `word >> 16` do?'
explanation: >
  Shifting an unsigned number drops the bits that fall off one end and brings in zeros at the other [expr.shift], so `|`
  can join the two halves. The only object is a `uint32_t`, and it is accessed as one. Copying into an array of two
  `uint16_t`s and back with `memcpy` is correct too.
