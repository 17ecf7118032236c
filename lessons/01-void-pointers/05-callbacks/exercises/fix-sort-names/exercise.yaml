kind: fix
title: Names out of order
prompt: >
  This C program should sort the names alphabetically. `strcmp` compares two strings and returns just what `qsort`
  wants, yet the order comes out wrong. Repair `by_name`.
hints:
  - '`qsort` passes the address of an element. What is the type of an element here?'
  - Each element is a `const char*`, so `a` is really a pointer to one, a `const char* const*`. Dereference it once.
explanation: >
  The starter gave `strcmp` the addresses of two *pointers*, so it compared the bytes of addresses as if they were
  letters. A `void*` converts to any object pointer in C, so it also hides how many `*`s there should be.
