- id: storage
  term: storage
  definition: >
    Memory in which an object can live. It may exist before the object's lifetime begins and after it ends, and hold
    several objects in turn [basic.life].

- id: placement-new
  term: placement new
  definition: >
    `new (address) T(arguments)`, which constructs a `T` in storage that you supply and allocates nothing
    [new.delete.placement]. Size, alignment and calling the destructor are up to you.

- id: launder
  term: std::launder
  definition: >
    A function that takes a `T*` holding the address of a living `T`, and returns a pointer to that object
    [ptr.launder]. It creates no object, and does not make type punning legal.

- id: effective-type
  term: effective type
  definition: >
    In C, the type by which the aliasing rule judges an object: its declared type or, for allocated memory, the type
    last stored or copied there [C17 6.5p6].
