- id: any-holds-what
  kind: cloze
  text: A `std::any` does not hold every type. It holds only decayed types that are {?copy-constructible?}.
  back: That goes for `emplace` and `make_any` too [any.modifiers].
  exercises: [any-predict-member]

- id: any-why-copyable
  kind: concept
  front: Why does `std::any` refuse a type that cannot be copied, even in a program that never copies an `any`?
  back: >
    Code that copies an `any` cannot see what is inside. So the means of copying must be prepared when the value goes
    in, while its type is still known.
  exercises: [any-predict-member]

- id: any-trait-pointer
  kind: prints
  program: cards/traits.cpp
  region: shown
  back: Copying a pointer copies an address and leaves the `Lock` alone. So an `any` can hold a `Lock*`, but no `Lock`.

- id: any-if-constexpr
  kind: concept
  front: In a template, what does `if constexpr` allow that a plain `if` does not?
  back: The branch that is not taken is discarded, so it need not compile for that `T` [stmt.if].
  exercises: [any-why-constexpr]

- id: any-shared-handle
  kind: cloze
  text: To have a `std::any` keep alive a `Port` that cannot be copied, store a `{?std::shared_ptr<Port>?}`.
  back: Copies of the `any` copy the pointer, and so share the one port.
  exercises: [any-fix-port]
