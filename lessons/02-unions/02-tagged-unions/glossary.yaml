- id: tagged-union
  term: tagged union
  definition: >
    A union together with a tag that says which of its members is active. It is also called a discriminated union, or
    a sum type.

- id: common-initial-sequence
  term: common initial sequence
  definition: >
    The leading members in which two standard-layout structs agree in type and layout. If one of the structs is active
    in a union, those members may be read through the other [class.mem.general].
