kind: fix
title: One letter of the name
prompt: >
  Sending a `const char*` prints its text, but sending a `char*` prints `1 bytes`. Make both print the text, and leave
  the other types as they are.
hints:
  - Which definition of `Wire` matches `char*`, with no conversion?
  - Add a full specialisation for `char*`, above `send`. Its `put` can call the one for `const char*`.
explanation: >
  `char*` and `const char*` are different types, so the first fell to `Wire<T*>`, which sent one `char`. It needs a
  specialisation of its own. That can pass the work on, since an ordinary call does convert its argument.
