- id: send-const-pointer-belief
  kind: concept
  front: Beside `send(const T&)`, does an overload `send(const T*)` catch every pointer?
  back: >
    No. A `char*` picks `const T&`, which takes it as it is, while `const T*` has to add `const` [over.ics.rank]. Write
    `T*` to catch both kinds.
  exercises: [send-why-const-loses]

- id: send-plain-pointer
  kind: prints
  program: cards/plain-pointer.cpp
  region: shown
  back: An `int*` binds to `const T&` unchanged. To reach `const T*` it would need `const` added [over.ics.rank].
  exercises: [send-why-const-loses]

- id: send-array-by-reference
  kind: prints
  program: cards/array-size.cpp
  region: shown
  back: Through a reference an array does not decay, so `T` is `char[3]` [temp.deduct.call].
  exercises: [send-predict-array]

- id: send-partial-or-full
  kind: cloze
  text: '`Wire<T*>` is a {?partial?} specialisation, and `Wire<const char*>` is a {?full?} one.'
  back: The first claims a family of types, and the second exactly one.
  exercises: [send-fix-text]

- id: send-no-partial-functions
  kind: concept
  front: A function template cannot be partially specialised. How can you treat all pointers differently?
  back: Add an overload that takes `T*`, or pass the work to a class template, and partially specialise that.

- id: send-static-assert
  kind: cloze
  text: To refuse a type while compiling, put `{?static_assert?}(std::is_trivially_copyable_v<T>);` in the template.
  back: It is checked for each `T` that the template is instantiated with, and costs nothing at run time [dcl.pre].
