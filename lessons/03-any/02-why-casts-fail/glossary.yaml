- id: decayed-type
  term: decayed type
  definition: >
    The type that a value has once it is passed by value. An array or a function becomes a pointer; any other type
    loses its reference and its outermost `const` or `volatile` [meta.trans.other].
