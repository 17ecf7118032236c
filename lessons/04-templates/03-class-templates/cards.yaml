- id: class-void-member-cannot-copy
  kind: concept
  front: Why can a struct that is handed only a `void*` not keep a copy of the value?
  back: It knows neither the object's size nor how to copy it. A class template knows both, from `T`.
  exercises: [class-write-highest]

- id: class-instantiations-unrelated
  kind: concept
  front: Why can a `Box<int>` and a `Box<float>` not be elements of one array?
  back: They are different types [temp.type]. `Box` is only the pattern that both were made from.
  exercises: [class-why-no-list]

- id: class-template-holds-value
  kind: prints
  program: cards/holds-value.cpp
  region: shown
  back: A `Box<int>` has an `int` of its own, where a `void*` member would only have pointed to `level`.
  exercises: [class-write-highest]

- id: class-members-on-demand
  kind: cloze
  text: The body of a class template's member function is instantiated only when it is {?needed?}.
  back: So `Box<T>` may have a member that makes no sense for some `T`, as long as nobody uses it [temp.inst].

- id: class-constructor-template
  kind: cloze
  text: For one struct type to accept values of any type, make its {?constructor?} the template, and not the struct.
  back: That is where `T` is still known, so it can store a pointer to a function that was instantiated for `T`.
  exercises: [class-find-wrong-view]
