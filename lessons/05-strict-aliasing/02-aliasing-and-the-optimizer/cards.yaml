- id: optimizer-assumes
  kind: concept
  front: A function stores 1 through an `int*`, writes through a `float*`, then returns the `int`. Why may it just return 1?
  back: >
    In a correct program a write through `float` cannot change an `int` [basic.lval], and the optimizer assumes that
    the program is correct.
  exercises: [optimizer-fix-halves]

- id: optimizer-tools-miss
  kind: concept
  front: A program is silent under `-Wall -fsanitize=address`. Why may it still break the aliasing rule?
  back: >
    The warnings catch only the barest casts, and that sanitizer checks bounds and lifetime, not types. A wrong-type
    access to live memory passes both.

- id: optimizer-flag
  kind: cloze
  text: In GCC and Clang, `{?-fno-strict-aliasing?}` stops the optimizer from assuming that unrelated types never overlap.
  back: The program still breaks the standard's rule, and now depends on that flag.

- id: optimizer-byte-write
  kind: concept
  front: Why must the optimizer read `*count`, an `int`, again after a write through an unknown `unsigned char*`?
  back: An `unsigned char` may access any object, so the write may have changed a byte of the `int` [basic.lval].
  exercises: [optimizer-why-reload]

- id: optimizer-same-type
  kind: prints
  program: cards/same-type.cpp
  region: shown
  back: Two `int*`s may point to one `int`. The program is correct, so every build must print this.
  exercises: [optimizer-predict-twice]
