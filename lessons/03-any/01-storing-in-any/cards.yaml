- id: any-copy-shares
  kind: concept
  front: You copy a `std::any`. Do the two share one value, as two shared pointers would?
  back: No. Each `any` owns its contained value, so copying the `any` copies the value [any.cons].
  exercises: [any-predict-copy]

- id: any-keeps-a-copy
  kind: prints
  program: cards/keeps-a-copy.cpp
  region: shown
  back: The `any` made its own `int` from `level`, and has had nothing to do with `level` since.
  exercises: [any-why-outlives]

- id: any-test-type
  kind: cloze
  text: To ask whether `std::any a` holds a `float`, write `a.{?type()?} == {?typeid?}(float)`.
  exercises: [any-write-describe]

- id: any-type-name
  kind: concept
  front: Why is `a.type().name()` a bad way to tell which type a `std::any` holds?
  back: >
    Names are the implementation's choice, and need be neither readable nor distinct [type.info]. Compare the
    `type_info` objects with `==`.
  exercises: [any-write-describe]

- id: any-empty
  kind: cloze
  text: After `a.reset()`, a `std::any`'s `has_value()` is `{?false?}` and its `type()` is `typeid({?void?})`.

- id: any-emplace
  kind: concept
  front: A `std::any` holds a value. What two things does `a.emplace<T>(x, y)` do, and in which order?
  back: It destroys the old value, then constructs a `T` in place from `x` and `y` [any.modifiers].
