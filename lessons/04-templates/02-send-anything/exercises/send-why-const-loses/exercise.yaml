kind: why
title: Where did the const go?
prompt: Both `const T&` and `const T*` say `const`. Why does only the second have to convert a `char*`?
options:
  - text: In `const T&`, `T` is the whole pointer, so the `const` applies to the pointer and its target stays `char`.
    correct: true
    why: The parameter is `char* const&`, and binding that to a `char*` counts as no conversion [over.ics.ref].
  - text: Both convert it to `const char*`, but a reference is cheaper than a copy.
    why: Cost is never compared. And `T` is not pasted in as text, so `const T&` does not become `const char*&`.
  - text: Both convert it, and the overload that is declared first wins.
    why: Order plays no part. Exchange the two templates, and the output is the same.
  - text: '`T` cannot be deduced for `const T*` unless the target is already `const`.'
    why: It can, as `char`. Delete the other overload, and this one takes the call.
hints:
  - Work out `T` for each overload. Then ask what the `const` in front of it makes constant.
explanation: >
  `const T` makes the whole of `T` constant. With `T` as `char*`, that is a constant pointer to ordinary `char`s, and
  the reference binds to the argument directly. `const char*` is a different type of pointer, and reaching it takes a
  conversion [conv.qual].
