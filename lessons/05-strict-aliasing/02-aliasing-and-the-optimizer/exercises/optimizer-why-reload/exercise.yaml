kind: why
title: The read that stays
prompt: >
  Here the second write is through an `unsigned char*`. At `-O2`, `restart` still reads `*count` before it returns. Why?
region: restart
options:
  - text: A correct caller may point `flag` at one of the bytes of `*count`.
    correct: true
    why: '`unsigned char` may access any object, so its type tells the optimizer nothing.'
  - text: The optimizer has noticed an aliasing fault, and is being careful.
    why: There is no fault here. And an optimizer does not guard against faults; it assumes that there are none.
  - text: The optimizer can rule out an overlap only between types of the same size.
    why: Size plays no part. With a `short*` or a `double*` for `flag`, the read would go.
  - text: A function must carry out every read that its source asks for.
    why: It need only behave as if it did [intro.abstract]. With a `float*`, this same read was removed.
hints:
  - Which types are on the list for an `int`?
explanation: >
  The optimizer's freedom is exactly what the rule forbids you. You may write an `int`'s bytes through `unsigned char`
  [basic.lval], so it must allow that you did.
