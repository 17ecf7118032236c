- id: union-active-member
  kind: cloze
  text: A union holds the value of one member at a time, its {?active?} member. To change which, {?assign?} to another.
  exercises: [find-the-inactive-read]

- id: union-keeps-no-record
  kind: concept
  front: How can a running program ask a union which of its members is active?
  back: It cannot. A union holds only the member's bytes, so you must keep track yourself.

- id: union-c-against-cpp
  kind: concept
  front: You write a union's `float` member and read its `uint32_t` member. What do C and C++ each say?
  back: >
    C reinterprets the bytes [C17 6.5.2.3p3]. In C++ the integer is not within its lifetime, so the read is undefined
    [basic.life].
  exercises: [why-union-differs-in-c, fix-float-bits]

- id: union-size
  kind: prints
  program: cards/size.cpp
  region: shown
  front: On a PC, a `double` takes 8 bytes and an `int` 4. What does this print?
  back: The members overlap, so the union needs room only for the largest [class.union.general].

- id: union-overwritten
  kind: defined
  program: cards/overwritten.cpp
  region: shown
  back: The write to `rain` made it the active member, and ended the lifetime of `wind` [class.union.general].
  exercises: [find-the-inactive-read]
