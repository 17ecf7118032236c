kind: predict
title: Early or late
prompt: Each line converts to `double`, but at a different moment. What does this print?
region: body
wrong:
  - output: 2.5 2.5
    why: In `late`, the brackets hold `gusts / hours`. That is divided as `int`s before the cast sees it.
  - output: 2.0 2.0
    why: In `early`, the left side of `/` is already a `double`, so `hours` is converted too and the fraction survives.
  - output: 2.0 2.5
    why: It is the other way round. Converting *before* the division is what keeps the fraction.
hints:
  - For each `/`, write down the type on its left and the type on its right.
explanation: >
  The types on its two sides decide what `/` does. If either is a `double`, so is the division [expr.arith.conv].
  With two `int`s the result is 2, and no later conversion can bring the half back.
