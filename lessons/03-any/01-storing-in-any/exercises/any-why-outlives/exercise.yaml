kind: why
title: Returning a local
prompt: >
  If `measure` returned `&celsius` as a `void*`, its caller would be left with a pointer to a dead object. Why is this
  version safe?
region: measure
options:
  - text: The `any` holds a `float` of its own, copied from `celsius`.
    correct: true
    why: '`celsius` dies on time, and nothing refers to it.'
  - text: The `any` keeps `celsius` alive for as long as it is needed.
    why: Nothing can do that. A local variable's lifetime ends with its block, whoever is interested in it.
  - text: The `any` notices that `celsius` has died, and becomes empty.
    why: It has no tie to `celsius` through which to notice. The caller finds 21.5 in it.
  - text: It is not safe. It only works until the stack is used again.
    why: That describes the `void*` version. Here no address of `celsius` leaves the function.
hints:
  - What does an `any` do with the value that it is given?
explanation: >
  An `any` constructs its contained value from its argument [any.cons]. From then on the value lives as long as the
  `any` keeps it, so an `any` is as safe to return as a `float` is.
