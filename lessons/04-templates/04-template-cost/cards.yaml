- id: cost-linker-belief
  kind: concept
  front: '`send<int>` and `send<float>` compile to the same instructions. Will the linker always merge them?'
  back: No. Identical code folding is an optional optimization. Some linkers never do it, and others only when asked.

- id: cost-same-instantiation
  kind: concept
  front: Ten source files each call `send<int>`. How many such functions does the program have?
  back: One [basic.def.odr]. Each file may compile its own copy, but the linker keeps only one of them.

- id: cost-array-lengths
  kind: concept
  front: With a parameter of `const T&`, why do `send("on")` and `send("off")` make two instantiations?
  back: An array's length is part of its type, so `T` is `char[3]` for one and `char[4]` for the other.
  exercises: [cost-predict-counters]

- id: cost-static-per-instantiation
  kind: prints
  program: cards/counters.cpp
  region: shown
  back: '`tally<int>` and `tally<char>` are two functions, and each has its own `calls` [temp.fct.spec].'
  exercises: [cost-predict-counters]

- id: cost-thin-template
  kind: cloze
  text: A {?thin?} template keeps only the code that needs `T`, and passes the rest to one {?erased?} core.
  back: Callers are still checked, and each new type adds a call in place of a whole body.
  exercises: [cost-why-still-safe, cost-write-thin-stack]
