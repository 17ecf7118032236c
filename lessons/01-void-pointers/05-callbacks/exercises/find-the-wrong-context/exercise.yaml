kind: pick-line
title: Mixed-up pairs
prompt: One call in `main` pairs a callback with the wrong context. On which line does the undefined behaviour happen?
region: body
wrong:
  - line: '*static_cast<int*>(context) += 1'
    why: '`count` is called once, with `&samples`, and that is an `int`.'
  - line: each_sample(count, &samples)
    why: This pair matches. `count` expects an `int`, and gets one.
  - line: each_sample(add, &sum)
    why: This pair matches. `add` expects a `float`, and gets one.
  - line: each_sample(add, &total)
    why: >
      This is the mistake, but passing an `int*` as a `void*` breaks no rule. Follow the pointer to where it is used.
hints:
  - For each call, compare the type of the context with the cast in the callback.
  - Erasing a pointer is always allowed. Where is an object used as what it is not?
explanation: >
  `total` is an `int`, and `add` uses it as a `float` [basic.lval]. Every callback has the same type and so has every
  context, so the compiler cannot tell a good pair from a bad one.
