kind: why
title: Why does this one compile?
prompt: >
  An `auto` function cannot return an `int` on one path and a `float` on another. Why may a function that returns
  `Reading`, a tagged union, give back sometimes an `int` and sometimes a `float`?
options:
  - text: It does not. It always returns a `Reading`, and only the value of that differs.
    correct: true
    why: The caller is compiled for one type, of one size, and makes its choice with a `switch` at run time.
  - text: The compiler makes two versions of the function, and picks one by the argument.
    why: There is one function. The argument may not be known until the program runs.
  - text: The union converts the `int` to a `float`, so the two `return`s agree.
    why: A union converts nothing. It holds a true `int` or a true `float`.
  - text: The tag tells the compiler which type each call returns.
    why: The tag is ordinary data, which only your own code reads, as it runs.
hints:
  - What type would you give the variable that receives the result?
explanation: >
  A choice that is made at run time has to live in a value. The tagged union moves "which type?" out of the function's
  signature and into a member.
