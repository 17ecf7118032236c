- id: alias
  term: alias
  definition: >
    Two expressions alias when they refer to the same memory, so that a write through one changes what the other reads.

- id: access
  term: access
  definition: >
    To read or change the value of an object [defns.access]. Taking its address or casting a pointer to it is not an
    access.

- id: strict-aliasing-rule
  term: strict aliasing rule
  definition: >
    An object may be accessed only through its own type, the signed or unsigned counterpart of that type, or `char`,
    `unsigned char` or `std::byte` [basic.lval]. C has much the same rule [C17 6.5p7].
