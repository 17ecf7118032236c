- id: pun-why-memcpy
  kind: concept
  front: Why may you `memcpy` a `float` into a `uint32_t`, when you may not read it through a `uint32_t*`?
  back: The copy accesses both objects as bytes, which is always allowed. What you then read is a real `uint32_t`.
  exercises: [pun-predict-copy]

- id: pun-bit-cast-checks
  kind: cloze
  text: '`std::bit_cast` compiles only if the two types have the same {?size?} and are both {?trivially copyable?}.'
  back: It does not check that the bits spell a value of the new type [bit.cast].

- id: pun-copy-cost
  kind: concept
  front: What does punning a `float` with `memcpy` or `std::bit_cast` cost in an optimized build?
  back: Next to nothing. The compiler knows both, and leaves no call; on a PC one instruction remains.

- id: pun-shifts
  kind: prints
  program: cards/shifts.cpp
  region: shown
  back: It is 1 × 256 + 4 on every machine. Shifts work on values, so byte order does not come into it [expr.shift].
  exercises: [pun-write-read-float]

- id: pun-bit-cast-pointer
  kind: defined
  program: cards/pointer.cpp
  region: shown
  back: That makes a new pointer, not a new `int`. The read still accesses a `float` through `int` [basic.lval].
  exercises: [pun-why-not-the-pointer]
