- id: bytes-size-is-not-type
  kind: concept
  front: You know that a value takes four bytes. Why does that not tell you its type?
  back: >
    Many types share a size, and sizes vary by machine. On a PC it could be an `int` or a `float`; on an Uno, where
    an `int` has two bytes, a `long` or a `float` [basic.fundamental].

- id: bytes-padding-purpose
  kind: cloze
  text: The compiler puts {?padding?} between a struct's members so that each member's address suits its {?alignment?}.
  exercises: [predict-padded-size, why-memcmp-structs]

- id: bytes-implementation-defined
  kind: concept
  front: How does *implementation-defined* behaviour differ from *undefined* behaviour?
  back: >
    The compiler must choose an implementation-defined behaviour and document it, so you can rely on it there.
    Undefined behaviour comes with no promise anywhere.

- id: bytes-struct-size
  kind: prints
  program: cards/struct-size.cpp
  region: shown
  front: On a PC, a `double` has size 8 and alignment 8. What does this print?
  back: One byte for `unit`, seven of padding to reach a multiple of 8, and eight for `value`.
  exercises: [predict-padded-size]

- id: bytes-first-byte
  kind: prints
  program: cards/first-byte.cpp
  region: shown
  front: What does this print on a little-endian machine?
  back: Little-endian means that the least significant byte comes first. A big-endian machine prints 12.
  exercises: [write-print-float-bytes]
