- id: type-erasure
  term: type erasure
  definition: >
    Handling a value through something that does not name its type, so that one piece of code serves many types.
    Someone must still remember the type in order to use the value.

- id: void-pointer
  term: void pointer
  definition: >
    A `void*`: a pointer that holds the address of an object of unknown type [basic.compound]. It must be converted
    to a typed pointer before the object can be used.

- id: round-trip
  term: round trip
  definition: >
    Converting a `T*` to `void*` and back to `T*`. The result is the original pointer [expr.static.cast].
