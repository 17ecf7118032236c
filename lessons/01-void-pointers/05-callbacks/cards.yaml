- id: callback-why-context
  kind: concept
  front: Why does a C library take a `void*` along with your callback?
  back: >
    It hands the pointer back on each call, so the callback can reach data of its own, of any type, without a global
    variable.
  exercises: [find-the-wrong-context]

- id: callback-remembers-type
  kind: cloze
  text: A library that carries your context needs no tag, because the {?callback?} remembers the context's type.

- id: callback-qsort-arguments
  kind: concept
  front: '`qsort` is sorting an array of `char*`, and passes your callback `a` and `b`. Why is `strcmp(a, b)` wrong?'
  back: They are the addresses of two elements [C17 7.22.5.2p3], so each leads to a `char*`, not to the letters.
  exercises: [fix-sort-names]

- id: callback-qsort-size
  kind: concept
  front: '`qsort` never learns the type of the elements. Which two arguments stand in for it?'
  back: The element size, to find and move elements, and the callback, to compare them.
  exercises: [why-qsort-needs-size]

- id: callback-cast-function
  kind: defined
  program: cards/cast-function.cpp
  region: shown
  back: '`bump` takes an `int*`, and is called as a function that takes a `void*`. The types must match [expr.call].'

- id: callback-keeps-state
  kind: prints
  program: cards/keeps-state.cpp
  region: shown
  back: Both calls get the address of `n`, so the second doubles what the first left.
