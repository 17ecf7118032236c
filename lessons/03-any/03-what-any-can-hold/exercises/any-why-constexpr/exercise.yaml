kind: why
title: A branch that never runs
prompt: >
  With a plain `if` in `keep`, the call `keep(port)` does not compile. The condition is false for a `Port`, so
  `return value;` would never run. Why is it an error all the same?
options:
  - text: Both branches of a plain `if` must be valid code, whichever one runs.
    correct: true
    why: And turning a `Port` into an `any` is not valid.
  - text: A plain `if` cannot test a type trait.
    why: It can. The trait is a `bool` constant, and may go wherever a `bool` may.
  - text: The trait's value is not known until the program runs.
    why: It is known at compile time in both versions. Only `if constexpr` uses that to discard a branch.
  - text: The two branches return different types, a `Port` and a `Port*`.
    why: Each is converted to `std::any`, the function's return type. `keep(gusts)` compiles with a plain `if`.
hints:
  - Does `if (false) { int n = "three"; }` compile?
explanation: >
  The compiler checks code whether or not it can be reached. `if constexpr` makes an exception, and only in a
  template: the discarded branch is left out when the function is written for a particular `T` [stmt.if].
