kind: why
title: Equal, but not the same
prompt: >
  On one PC, two objects of type `struct Reading { char sensor; int value; }` have the same `sensor` and the same
  `value`. Why might `memcmp` still say that their eight bytes differ?
options:
  - text: Three of the bytes are padding, and nothing makes those equal.
    correct: true
    why: Setting the members gives the padding no particular value, and `memcmp` compares every byte.
  - text: One of them may be little-endian and the other big-endian.
    why: Byte order belongs to the machine. Every `int` on this PC has the same one.
  - text: They are at different addresses, and an object's address is among its bytes.
    why: An address says where the bytes are. It is not stored in them.
  - text: Each object begins with a hidden note of its type and name.
    why: There is no such note. The eight bytes are one `char`, a gap and one `int`.
hints:
  - Which of the eight bytes do you write when you assign to both members?
explanation: >
  Padding is part of the object representation but not of the value [basic.types.general], so equal values can have
  different bytes. Compare structs member by member.
