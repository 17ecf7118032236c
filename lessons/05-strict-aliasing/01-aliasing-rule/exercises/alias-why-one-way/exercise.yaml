kind: why
title: By way of char
prompt: >
  A colleague has heard that `char*` may alias anything, and goes through one on the way from `float*` to `int*`. Why is
  the read still undefined?
region: body
options:
  - text: The object is a `float` and the read is through `int`. The pointers in between play no part.
    correct: true
    why: Nothing is ever accessed through `bytes`, so its permission is never used.
  - text: The pointer in the middle should have been an `unsigned char*`.
    why: Both may view bytes, and neither can pass that permission on to another pointer.
  - text: The cast to `char*` turned the `float` into four `char`s, and those may not be read as an `int`.
    why: Four `char`s could not be read so, true. But a cast changes no object, and the `float` is still there.
  - text: The cast from `char*` to `int*` is itself undefined.
    why: The address suits an `int`, and the cast is harmless. Without the read, the program has no fault.
hints:
  - What is the object's type? Through what type is it accessed?
explanation: >
  The rule compares two types, that of the object and that of the access [basic.lval]. How the pointer got its type is
  not one of them.
