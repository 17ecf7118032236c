- id: pointer
  term: pointer
  definition: >
    An object whose value is the address of something, or null [basic.compound]. Its type says what is there: an
    `int*` points to an `int`.

- id: reference
  term: reference
  definition: >
    Another name for an existing object, declared as `T&`. It is bound once, and is not itself an object [dcl.ref].

- id: lifetime
  term: lifetime
  definition: >
    The part of a run during which an object exists and may be used: from the end of its initialisation until it is
    destroyed, or its memory is released or reused [basic.life].

- id: heap
  term: heap
  definition: >
    The memory that `new` and `malloc` hand out, and that stays taken until `delete` or `free` returns it. The standard
    says that objects there have dynamic storage duration [basic.stc.dynamic].

- id: destructor
  term: destructor
  definition: >
    The function `~T()`, which runs when an object of the struct or class `T` is destroyed, and gives back whatever
    the object holds [class.dtor].

- id: memory-leak
  term: memory leak
  definition: Heap memory that was never freed, and that no pointer leads to any more. It is wasteful, but not undefined.

- id: dangling-pointer
  term: dangling pointer
  definition: >
    A pointer to an object whose lifetime has ended. Reading or writing through it is undefined behaviour [basic.life].
