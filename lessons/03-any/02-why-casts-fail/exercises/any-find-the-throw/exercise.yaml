kind: pick-line
title: Which cast throws?
prompt: One of these casts throws. Which?
region: body
wrong:
  - line: int a =
    why: Decay drops the `const` of `retries`, so `first` holds a plain `int`.
  - line: int* b =
    why: The array decayed to a pointer to its first element, and that is an `int*`.
  - line: long c =
    why: The cast asks for `int`, which is right. The conversion to `long` comes afterwards, outside the cast.
hints:
  - Write down the decayed type of each stored value. Look closely at the literal.
explanation: >
  `0.5` has no `f`, so it is a `double` [lex.fcon]. A `float` variable would accept it without complaint, but
  `any_cast<float>` does not convert.
