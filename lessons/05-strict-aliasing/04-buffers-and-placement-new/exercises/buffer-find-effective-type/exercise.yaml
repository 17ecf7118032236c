kind: pick-line
title: What lives there now?
prompt: This is C. One line has undefined behaviour. Which?
region: body
wrong:
  - line: float* level
    why: Two pointers of different types may hold one address. Only accesses count.
  - line: '*count = 3'
    why: The block has no declared type, so this store makes it an `int`.
  - line: int before
    why: The last store was of an `int`, and this reads an `int`.
  - line: '*level = 1.5f'
    why: A store may change the effective type of allocated memory. From here on, it is a `float`.
hints:
  - After each line, write down the block's effective type. Can a read change it?
explanation: >
  A store sets the effective type of allocated memory, and reads must follow it until the next store [C17 6.5p6]. The
  same `*count` that was correct two lines earlier now reads a `float` as an `int`.
