kind: pick-line
title: Follow the pointer
prompt: One line has undefined behaviour. Which?
region: body
wrong:
  - line: int* count
    why: '`latest` points to `gusts` here, so this is a true round trip.'
  - line: latest = &pressure
    why: A `void*` may point to an `int` at one moment and to a `double` at the next.
  - line: int* again
    why: This cast names the wrong type, but a cast does not touch the object. Where is its result *used*?
  - line: '*count += 1'
    why: '`count` was made while `latest` pointed to `gusts`. Moving `latest` afterwards does not move `count`.'
hints:
  - For each typed pointer, work out where `latest` pointed at the moment of the cast.
explanation: >
  `again` is an `int*` that holds the address of a `double`. Making it is harmless. Writing through it treats part of
  `pressure` as an `int`, and that is undefined [basic.lval].
