- id: variant-union-destructor
  kind: concept
  front: Why does a union with a `std::string` member get no usable destructor from the compiler?
  back: >
    The string must be destroyed only if it is the active member, and a union does not know which that is
    [class.union.general]. A `std::variant` does.

- id: variant-get-and-get-if
  kind: cloze
  text: Asked for an alternative that a variant does not hold, `std::get` {?throws?} and `std::get_if` {?returns null?}.
  back: Both outcomes are defined [variant.get]. Reading the wrong member of a union is not.
  exercises: [fix-variant-rain]

- id: variant-visit-checks
  kind: concept
  front: What does `std::visit` check that a chain of `std::get_if` does not?
  back: >
    At compile time, that the visitor can be called with every alternative [variant.visit]. A call that needs a
    conversion counts too.
  exercises: [why-visitor-converts]

- id: variant-closed-list
  kind: cloze
  text: A `std::variant` can hold only the types in its {?list of alternatives?}, and keeps the value {?inside itself?}.

- id: variant-follows-assignment
  kind: prints
  program: cards/follows-assignment.cpp
  region: shown
  back: Assigning a `char` changes the alternative and the tag together. The alternatives are counted from 0.
  exercises: [predict-variant-index]
