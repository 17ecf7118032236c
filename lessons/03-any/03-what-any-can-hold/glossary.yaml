- id: copy-constructible
  term: copy-constructible
  definition: >
    Said of a type if a new object of it can be made from an existing one, which is left unchanged. The standard
    calls this requirement *Cpp17CopyConstructible* [utility.arg.requirements].

- id: type-trait
  term: type trait
  definition: >
    A question about a type that is answered at compile time, such as `std::is_copy_constructible_v<T>`. The standard
    ones are in `<type_traits>` [meta.unary.prop].

- id: constexpr-if
  term: if constexpr
  definition: >
    An `if` whose condition is decided at compile time. In a template, the branch that is not taken is discarded, so
    it need not be valid for that `T` [stmt.if].
