- id: any-where-value
  kind: concept
  front: In libc++, where does a `std::any` keep an `int`? And a struct of 100 bytes?
  back: The `int` inside the `any` itself, in its small buffer. The struct on the heap, in a block that this `any` alone owns.

- id: any-buffer-promised
  kind: concept
  front: Does the standard promise that `std::any a = 3;` makes no heap allocation?
  back: No. It recommends avoiding allocation for small values, and names no size [any.class.general].

- id: any-buffer-condition
  kind: cloze
  text: A `std::any` may keep a value in its small buffer only if moving that value {?cannot throw?}.
  back: Moving an `any` is `noexcept`, and has to move a value that lives in the buffer [any.class.general].
  exercises: [any-predict-move]

- id: any-remembers-with
  kind: cloze
  text: libc++'s `std::any` remembers its value's type by holding a pointer to {?a function written for that type?}.
  back: This handler copies, moves and destroys the value, and reports its `type_info`.
  exercises: [any-why-no-tag, any-write-handler]

- id: any-size-fixed
  kind: prints
  program: cards/same-size.cpp
  region: shown
  back: '`sizeof` depends only on the type, and both are `std::any`. A value that does not fit goes on the heap.'
