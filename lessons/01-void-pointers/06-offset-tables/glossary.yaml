- id: offset
  term: offset
  definition: >
    The distance in bytes from the start of a struct to one of its members. `offsetof(Type, member)` gives it
    [support.types.layout].

- id: standard-layout
  term: standard-layout
  definition: >
    Said of a struct or class that is laid out as C would do it. Chiefly, it has no virtual functions and no reference
    members, and its data members are standard-layout too, all declared in one class and all equally public or private
    [class.prop].
