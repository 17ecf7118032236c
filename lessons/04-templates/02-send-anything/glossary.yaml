- id: class-template
  term: class template
  definition: >
    A pattern from which the compiler makes a struct or class for each set of template arguments [temp.class].
    `std::variant` is one.

- id: partial-specialisation
  term: partial specialisation
  definition: >
    A separate definition of a class or variable template for a family of arguments, such as all pointers
    [temp.spec.partial]. Function templates have none.

- id: full-specialisation
  term: full specialisation
  definition: >
    A separate definition of a template for one set of arguments, which begins `template <>`. The standard calls it an
    explicit specialisation [temp.expl.spec].
