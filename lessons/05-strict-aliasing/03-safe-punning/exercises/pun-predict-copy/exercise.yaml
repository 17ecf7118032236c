kind: predict
title: Flip the sign
prompt: The top bit of a `float` is its sign, and `^=` flips the bits of a mask. What does this print?
region: body
wrong:
  - output: -2.5 -2.5
    why: '`bits` is a separate object, not a view of `before`. Changing it leaves `before` alone.'
  - output: 2.5 -2.0
    why: A `static_cast` to an integer would drop the fraction. `bit_cast` keeps every bit.
  - output: 2.5 2.5
    why: '`after` is made from `bits` once the sign has been flipped.'
hints:
  - How many objects are there, and which of them does the third line change?
explanation: >
  There are three objects, and nothing aliases. To change a value by way of its bits, copy them out, work on them, and
  copy them back.
