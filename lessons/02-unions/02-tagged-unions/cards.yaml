- id: tagged-one-return-type
  kind: concept
  front: Why can a function not return an `int` on some calls and a `float` on others?
  back: The caller's code is compiled for one type, before any call is made. A type cannot depend on a run-time value.
  exercises: [why-no-whatever-type]

- id: tagged-return-a-union
  kind: prints
  program: cards/return-a-union.cpp
  front: Can a function return a union? If so, what does this print?
  region: shown
  back: A function can return a union like any other type, and the result has the same active member [class.union.general].

- id: tagged-union-parts
  kind: cloze
  text: In a tagged union, the tag says which member is {?active?}, so the two must always be {?written together?}.
  exercises: [write-add-numbers]

- id: tagged-against-pointer
  kind: concept
  front: What does a tagged union gain over a tag with a `void*`, and at what price?
  back: It holds the value itself, so it can be copied and returned without dangling. It is as large as its largest member, plus the tag.

- id: tagged-wrong-branch
  kind: which-line
  program: cards/wrong-branch.cpp
  region: shown
  back: The tag now says "real", but changing a tag converts nothing. `n` is still the active member [class.union.general].
  exercises: [find-the-untested-member]
