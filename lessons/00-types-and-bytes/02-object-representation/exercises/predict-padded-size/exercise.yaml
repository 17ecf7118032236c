kind: predict
title: The same members, twice
prompt: On the PC, an `int` has size 4 and alignment 4. What does this print?
region: body
wrong:
  - output: 6 6
    why: That is the members alone. Each `value` must also start at a multiple of 4.
  - output: 9 6
    why: >
      You found the gap before `value`. There is another at the end: in an array the next struct follows at once, and
      its `value` must be aligned too.
  - output: 9 8
    why: '`Spread` is rounded up to a multiple of 4 as well, for the same reason as `Sorted`.'
  - output: 8 8
    why: The compiler may not reorder the members of `Spread` to close its gaps.
  - output: 12 12
    why: A `char` has alignment 1, so the two in `Sorted` sit side by side.
hints:
  - Lay the members out in order from byte 0, and move each `int` up to a multiple of 4.
  - Now put a second struct straight after the first, as an array does. Is its `int` aligned?
explanation: >
  `Spread` is 1 + 3 of padding + 4 + 1, which makes 9. Elements of an array touch, so the size is rounded up to a
  multiple of the alignment, 12 [expr.sizeof]. `Sorted` is 4 + 1 + 1, rounded up to 8. Declaring the most strictly
  aligned members first saves room.
