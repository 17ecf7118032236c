- id: void-no-arithmetic
  kind: concept
  front: Why is `p + 1` an error when `p` is a `void*`?
  back: It would mean "one element further on", and `void` has no size to step by [expr.add].
  exercises: [why-void-cannot-step]

- id: void-delete
  kind: concept
  front: Your compiler accepts `delete p` on a `void*`, with a warning. What does it leave undone?
  back: >
    It runs no destructor, so whatever the object held is never given back. The program is not valid C++
    [expr.delete]; cast to the true type first.
  exercises: [fix-close-log]

- id: void-points-to-objects
  kind: cloze
  text: A `void*` can point to any {?object?} that is not `const` or `volatile`, but not portably to a {?function?}.
  back: A `const` object needs a `const void*` [conv.ptr]. The other conversion is only conditionally supported.

- id: void-byte-steps
  kind: cloze
  text: To move a `void*` forward by `n` bytes, first cast it to `{?unsigned char?}*`.
  back: Pointer arithmetic counts in elements, and this type's size is 1.
  exercises: [write-element-at]

- id: void-keeps-const
  kind: which-line
  program: cards/keeps-const.cpp
  region: shown
  back: A `static_cast` can bring the type back, but cannot remove `const` [expr.static.cast]. Cast to `const int*`.

- id: void-step-after-cast
  kind: prints
  program: cards/step-after-cast.cpp
  region: shown
  back: After the cast, `+ 2` counts `int`s, not bytes [expr.add].
  exercises: [write-element-at]
