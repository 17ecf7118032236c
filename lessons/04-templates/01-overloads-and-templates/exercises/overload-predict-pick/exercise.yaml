kind: predict
title: Who takes the call?
prompt: What does this print?
region: body
wrong:
  - output: int int int
    why: An ordinary function is preferred only in a tie. For a `char`, the template is the better match.
  - output: T T T
    why: The template does match all three exactly. But for an `int` so does the ordinary function, and it wins a tie.
  - output: int T T
    why: Look at the type of `unit + 1`. Arithmetic promotes a `char` to `int` first, so the sum is an `int`.
hints:
  - Write down the type of each argument. What is a `char` plus an `int`?
explanation: >
  `gusts` and `unit + 1` are `int`s [expr.arith.conv]. Both overloads match them exactly, and the tie goes to the
  ordinary function. `unit` is a `char`, which only the template matches exactly [over.match.best].
