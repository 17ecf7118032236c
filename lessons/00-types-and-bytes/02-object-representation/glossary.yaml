- id: object-representation
  term: object representation
  definition: The `sizeof(T)` bytes that an object of type `T` takes up, padding included [basic.types.general].

- id: implementation-defined
  term: implementation-defined
  definition: >
    Left for each compiler to choose and to document, like the size of an `int` [defns.impl.defined]. A program that
    depends on the choice is valid, but may behave differently on another machine.

- id: alignment
  term: alignment
  definition: >
    The number that the address of every object of a type must be a multiple of. `alignof(T)` gives it [basic.align].

- id: padding
  term: padding
  definition: >
    Unused bytes between or after a struct's members, which keep the members aligned. They count towards `sizeof`,
    but are no part of the value [basic.types.general].

- id: byte-order
  term: byte order
  definition: >
    The order in which a machine stores the bytes of a number, also called endianness. Little-endian machines put the
    least significant byte first, and big-endian ones the most significant [bit.endian].
