- id: variant
  term: variant
  definition: >
    `std::variant<A, B, C>`, the standard library's tagged union. It holds a value of one of the listed types, and
    keeps track of which [variant.variant.general].

- id: alternative
  term: alternative
  definition: One of the types that a `std::variant` can hold. `index()` gives the position of the one that it holds now.

- id: exception
  term: exception
  definition: >
    An object that is thrown to report a failure. The run jumps to the nearest `catch` for the object's type
    [except.throw], destroying the locals of each block that it leaves [except.ctor]. With no such `catch`, the program ends.

- id: visitor
  term: visitor
  definition: >
    Something that can be called with each alternative of a variant. `std::visit` calls it with the one that is held
    [variant.visit].
