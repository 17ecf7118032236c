kind: why
title: But it says int
prompt: >
  In `int gusts = read();` it seems clear that an `int read()` is wanted, and not a `float read()`. Why can C++ not
  choose between the two?
options:
  - text: A call is resolved from its arguments, without looking at what is done with the result.
    correct: true
    why: So `read()` must mean the same here as in `read() + 1.5`, or alone in a statement, where there is no clue.
  - text: The return type is not known until the function has run.
    why: It is written in the declaration. Every call has a type that the compiler knows.
  - text: An `int` and a `float` have the same size, so the two cannot be told apart.
    why: Size plays no part. `show(int)` and `show(float)` are good overloads, and `char read()` would clash as well.
  - text: Functions with no parameters cannot be overloaded.
    why: '`read()` and `read(int pin)` can live together. It is two *equal* lists of parameters that clash.'
hints:
  - Think of other places where you could write `read()`. Does each of them say which type it wants?
explanation: >
  Overload resolution compares arguments with parameters [over.match]. Two functions with the same parameters would tie
  in every call, so the second declaration is already an error. To choose the result, put the type into the call, as in
  `read<int>()`, or pass the variable to be filled, as in `read(gusts)`.
