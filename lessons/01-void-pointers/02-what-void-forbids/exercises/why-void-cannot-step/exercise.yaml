kind: why
title: One, but not the other
prompt: For two void pointers, `p == q` compiles and `p + 1` does not. Why the difference?
options:
  - text: Comparing needs only the addresses. Stepping needs the size of an element.
    correct: true
    why: An address is all that a `void*` has.
  - text: '`p + 1` might point outside the array, and the compiler cannot check that.'
    why: It cannot check that for an `int*` either, and it allows that one.
  - text: '`p + 1` would read the object, and `p == q` would not.'
    why: Neither reads the object. `p + 1` only works out another address.
  - text: A `void*` is read-only, so it cannot be moved.
    why: You can assign any object's address to it, as often as you like. Besides, `p + 1` does not change `p`.
hints:
  - By how many bytes does `+ 1` move a `char*`? And a `double*`?
explanation: >
  `+ 1` means "the next element", which is 1 byte away for a `char` and, on a PC, 8 for a `double` [expr.add]. For
  `void` there is no answer.
