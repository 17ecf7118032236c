kind: why
title: Two Unos
prompt: >
  `struct Report { char sensor; int gusts; const char* place; }` is trivially copyable, and one Uno sends it to
  another. Why is sending its bytes still not enough?
options:
  - text: 'The text that `place` points to is not among the bytes.'
    correct: true
    why: The receiver would look up the same address in its own memory, and find whatever happens to be there.
  - text: The two boards may put the padding in different places.
    why: The same compiler for the same processor gives the same layout. On an Uno this struct has no padding at all.
  - text: The bytes of `gusts` arrive in reverse order.
    why: They arrive in the order in which they were sent, and both boards are little-endian.
  - text: '`sizeof` counts the letters of `place`, but not the zero that ends them.'
    why: It counts none of them. The member is a pointer, two bytes on an Uno however long the text is.
hints:
  - On an Uno the struct is five bytes. Which of them belong to `place`, and what are they?
explanation: >
  "Trivially copyable" promises that the copy has the same value, and the value of a pointer is only an address. With
  `char place[8]` the letters would be inside the struct, and would travel with it.
