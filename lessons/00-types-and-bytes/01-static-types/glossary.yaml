- id: object
  term: object
  definition: >
    A piece of memory with a type, which can hold a value of that type [intro.object]. An `int` variable is an object,
    and so is each element of an array. A function is not.

- id: conversion
  term: conversion
  definition: >
    Working out a value of one type from a value of another, such as the `int` 7 from the `double` 7.5 [conv.general].
    The original is left as it was.

- id: static-typing
  term: static typing
  definition: >
    Fixing the type of every variable and expression when the program is compiled, from its text alone. In a
    dynamically typed language each value carries its type, which is checked as the program runs.

- id: undefined-behaviour
  term: undefined behaviour
  definition: >
    What a program has when it breaks a rule that nothing is required to check. The standard then promises nothing
    about the run [defns.undefined]: it may crash, give a wrong answer, or seem to work.
