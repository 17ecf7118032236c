- id: overload-when-chosen
  kind: concept
  front: When is the choice between `show(int)` and `show(double)` made, and from what?
  back: While compiling, from the type of the argument [over.match]. The running program needs no tag.

- id: overload-signature
  kind: cloze
  text: Two ordinary functions cannot be overloads if they differ only in their {?return type?}.
  back: It is not part of their signature [defns.signature], and the use of a result never selects a function.
  exercises: [overload-why-not-result]

- id: template-is-a-pattern
  kind: concept
  front: You call the template `larger(T, T)` five times with `int`s and once with `double`s. How many functions does that make?
  back: Two, `larger<int>` and `larger<double>`. There is one instantiation for each `T`, not for each call.
  exercises: [template-write-swap]

- id: template-deduction-conflict
  kind: concept
  front: Given `template <class T> T larger(T a, T b)`, why does `larger(3, 2.5)` not compile?
  back: >
    `T` is deduced from each argument separately, and the answers differ [temp.deduct.type]. Name it yourself, with
    `larger<double>(3, 2.5)`, and the `3` is converted.

- id: template-beats-promotion
  kind: prints
  program: cards/short.cpp
  region: shown
  back: The template matches a `short` exactly. The ordinary function needs a promotion, so it loses [over.ics.rank].
  exercises: [overload-predict-pick]
