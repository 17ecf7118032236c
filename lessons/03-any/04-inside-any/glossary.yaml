- id: small-buffer
  term: small buffer
  definition: >
    A few bytes inside an object such as a `std::any`, where a small value can live with no heap allocation. The
    standard calls this the small-object optimization, and recommends it without requiring it [any.class.general].

- id: any-handler
  term: handler
  definition: >
    In libc++'s `std::any`, the function that copies, moves, destroys and identifies the contained value. There is
    one for each stored type, and the `any` holds a pointer to it.

- id: move
  term: move
  definition: >
    To construct or assign from an object that is no longer needed, so that its resources may be taken instead of
    copied [class.copy.ctor]. `std::move(x)` moves nothing itself: it marks `x` as such an object.
