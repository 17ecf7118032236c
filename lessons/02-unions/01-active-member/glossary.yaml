- id: union
  term: union
  definition: >
    A type whose members all share the same memory, so that it holds the value of at most one of them at a time
    [class.union.general].

- id: active-member
  term: active member
  definition: >
    The member of a union that is within its lifetime, usually the one that was last initialised or assigned to
    [class.union.general]. In C++, reading any other is undefined, with one narrow exception for structs that start alike.

- id: type-punning
  term: type punning
  definition: >
    Treating the bytes of a value of one type as a value of another, with no conversion. Copying them with `memcpy` is
    a way to do it that both C and C++ allow.
