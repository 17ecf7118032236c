- id: any-cast-converts
  kind: concept
  front: A `std::any` holds the `int` 2. What does `any_cast<double>(a)` do?
  back: It throws `std::bad_any_cast`. The type must match exactly; the cast never converts [any.nonmembers].
  exercises: [any-find-the-throw]

- id: any-literal
  kind: cloze
  text: After `std::any a = "hi";`, the contained value has the type `{?const char*?}`.
  back: The array decays to a pointer [any.cons]. To store a `std::string`, construct one.
  exercises: [any-fix-text]

- id: any-pointer-form
  kind: prints
  program: cards/pointer-form.cpp
  region: shown
  back: An `int` is not a `long`, so the cast fails. Given the address of an `any`, it returns null and does not throw.
  exercises: [any-fix-text]

- id: any-cast-in-place
  kind: cloze
  text: To add 1 to the `int` inside `std::any a`, write `any_cast<{?int&?}>(a) += 1`.
  back: '`any_cast<int>(a)` gives only a copy.'

- id: any-stored-pointer
  kind: defined
  program: cards/stored-pointer.cpp
  region: shown
  back: The cast is right, but the `any` holds only a pointer, and `n` is dead. An `any` checks types, not lifetimes.
  exercises: [any-predict-stale]

- id: any-check-when
  kind: concept
  front: A wrong `static_cast` from `void*` and a wrong `any_cast` both compile. What has `std::any` gained you?
  back: A check at run time. The mistake gives an exception or a null pointer, and no bytes are read as the wrong type.
