- id: static-type-at-run-time
  kind: concept
  front: While a C++ program runs, what in an `int`'s memory says that it is an `int`?
  back: Nothing. The compiler used the type to choose the instructions, and the object holds only the value's bytes.
  exercises: [why-printf-needs-format]

- id: static-assignment-converts
  kind: cloze
  text: Assigning a `double` to an `int` variable changes the variable's {?value?}, never its {?type?}.
  back: The `double` is converted to an `int` first, and loses its fraction [conv.fpint].

- id: static-undefined-behaviour
  kind: concept
  front: A program with undefined behaviour printed the right answer. What does that prove about its next run?
  back: Nothing. The standard makes no promise about such a program, and seeming to work is one possible outcome.

- id: static-division
  kind: prints
  program: cards/division.cpp
  region: shown
  back: Both sides of `/` are `int`s, so it gives the `int` 2. Only then is that converted to a `double` [expr.mul].
  exercises: [predict-mean-gusts]

- id: static-format-claims
  kind: defined
  program: cards/format.cpp
  region: shown
  back: '`%f` claims that a `double` was passed. It does not convert the `int` into one [C17 7.21.6.1p9].'
  exercises: [fix-print-mean]
