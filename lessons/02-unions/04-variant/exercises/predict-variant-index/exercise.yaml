kind: predict
title: Two assignments
prompt: The same `float` is assigned in two ways. What does this print?
region: body
wrong:
  - output: 1 1
    why: '`std::get<int>(a)` is the `int` inside `a`. Assigning to that is an ordinary assignment to an `int`.'
  - output: 0 0
    why: Assigning to the variant itself picks the alternative that suits the new value, here `float`.
  - output: 1 2
    why: The alternatives are counted from 0, so `int` is 0 and `float` is 1.
hints:
  - What is the type of the left-hand side in each assignment?
explanation: >
  `std::get` returns a [reference](term:reference) to the value that is held, so the first assignment converts 21.5 to
  the `int` 21 and the variant never hears of it. Only the second is an assignment to a variant [variant.assign].
