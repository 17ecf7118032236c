- id: std-any
  term: std::any
  definition: >
    A library class that is empty or owns one value, and remembers that value's type [any.class]. Unlike a
    `std::variant`, it has no list of the types that it may hold.

- id: contained-value
  term: contained value
  definition: >
    The object that a `std::any` owns [any.class.general]. It is copied when the `any` is copied, and destroyed when
    the `any` is reset, given another value or destroyed.

- id: type-info
  term: std::type_info
  definition: >
    An object that stands for a type at run time, as given by `typeid`. Two of them are `==` when they describe the
    same type; their `name()` is the implementation's choice [type.info].
