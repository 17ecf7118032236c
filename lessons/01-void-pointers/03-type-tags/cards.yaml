- id: tag-purpose
  kind: cloze
  text: A tag beside a `void*` turns the erased type into {?data?}, which the program can test at {?run time?}.
  exercises: [write-tagged-total]

- id: tag-not-checked
  kind: concept
  front: A struct holds an enum tag and a `void*`. What checks that the tag matches the object?
  back: Nothing. To the compiler they are two unrelated members, and keeping them in step is your job.
  exercises: [why-tag-is-unchecked]

- id: tag-set-where-erased
  kind: concept
  front: Where is the safest place to set the tag that goes with a `void*`?
  back: >
    Where the pointer is erased, in a function that takes a typed pointer, such as `of_int(int*)`. There the compiler
    still knows the type, and rejects a wrong one.

- id: tag-stale
  kind: defined
  program: cards/stale.cpp
  region: shown
  back: The pointer moved and the tag did not, so a `float` is read as an `int` [basic.lval].
  exercises: [why-tag-is-unchecked]

- id: tag-does-not-hold
  kind: prints
  program: cards/does-not-hold.cpp
  region: shown
  back: Copying the struct copies the tag and the address. Both copies lead to the one `int`.
  exercises: [predict-tagged-copy]
