kind: predict
title: Count the functions
prompt: A `static` variable in a function keeps its value from one call to the next. What does this print?
region: body
wrong:
  - output: 1 2 3 4
    why: That would take one function. Each instantiation is a separate one, with its own `calls`.
  - output: 1 1 1 1
    why: An instantiation is made for each type, not for each call. Two of these arguments have the same type.
  - output: 1 2 3 1
    why: So it would if the texts decayed to `const char*`. Through a reference they stay arrays, with their lengths.
hints:
  - Write down `T` for each call. Count the letters, and the zero at the end.
explanation: >
  `"roof"` and `"mast"` both make `T` a `char[5]`, so they share a function. `"garden"` gets another, and so does `3`.
  Each has its own `calls` [temp.fct.spec], so an instantiation can cost data as well as code.
