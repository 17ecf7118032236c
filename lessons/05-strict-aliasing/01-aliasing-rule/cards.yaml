- id: alias-only-char
  kind: concept
  front: Is `char` the only other type through which C++ lets you read an `int`?
  back: >
    No. There are also `unsigned char`, `std::byte` and the counterpart `unsigned int`, but not `signed char`
    [basic.lval].
  exercises: [alias-find-the-view]

- id: alias-one-way
  kind: concept
  front: A `char*` may view any object. May a `char` array be read through an `int*`?
  back: >
    No, the permission runs one way. The objects are `char`s, and `int` is not a type that may access a `char`
    [basic.lval].
  exercises: [alias-why-one-way]

- id: alias-byte-types
  kind: cloze
  text: In C++, any object may be accessed as `char`, `{?unsigned char?}` or `{?std::byte?}`.
  back: C has no `std::byte`, and allows `signed char` as well [C17 6.5p7].

- id: alias-same-size
  kind: defined
  program: cards/same-size.cpp
  region: shown
  back: A `long long` is not a `long`, even where both have eight bytes. The rule goes by type, not by size [basic.lval].
  exercises: [alias-fix-twins]

- id: alias-counterpart
  kind: defined
  program: cards/counterpart.cpp
  region: shown
  back: An object may be accessed through the unsigned counterpart of its type, for writing as for reading [basic.lval].
  exercises: [alias-find-the-view]
