- id: reference-is-not-an-object
  kind: concept
  front: Neither `int* const p` nor `int& r` can be made to refer elsewhere. Why is `r` still not a const pointer?
  back: >
    A pointer is an object, with its own size and address. A reference is not: `sizeof r` and `&r` are those of the
    `int` [dcl.ref].
  exercises: [predict-reference-assignment]

- id: lifetime-delete-two-jobs
  kind: cloze
  text: '`delete p` first runs the {?destructor?} of the object, and then {?frees its memory?}.'
  back: It does nothing to other pointers to that object, which now dangle [expr.delete].
  exercises: [find-the-dangling-read]

- id: lifetime-local-and-heap
  kind: cloze
  text: A local variable lives until {?its block ends?}. An object made by `new` lives until {?it is deleted?}.
  exercises: [fix-new-counter]

- id: reference-size
  kind: prints
  program: cards/reference-size.cpp
  region: shown
  back: A reference is another name for its object, so this is the size of a `char` [expr.sizeof].

- id: lifetime-second-pointer
  kind: defined
  program: cards/second-pointer.cpp
  region: shown
  back: Both pointers led to one object, and `delete` ended it. Setting `a` to null does nothing for `b`.
  exercises: [find-the-dangling-read]
