kind: pick-line
title: Four views of a short
prompt: One line breaks the aliasing rule. Which?
region: body
wrong:
  - line: auto a
    why: '`Level` is only another name for `short`, and `const` makes no difference.'
  - line: auto b
    why: '`unsigned short` is the counterpart of `short`, so it is on the list.'
  - line: auto d
    why: It reads only one of the two bytes, and a `std::byte` may do that to any object.
  - line: void* p
    why: Taking an address and erasing its type accesses nothing.
hints:
  - Write out the list for a `short`, then look for a type that is not on it.
explanation: >
  `char16_t`, a type for 16-bit characters, has the size of a `short` and "char" in its name. Neither counts. It is not
  the counterpart of `short`, and not one of the three byte types [basic.lval].
