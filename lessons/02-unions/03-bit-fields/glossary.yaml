- id: register
  term: register
  definition: >
    In a device, a byte or a word through which a program controls it or reads its state. The device's data sheet says
    what each bit means.

- id: bit-field
  term: bit-field
  definition: >
    A member that is declared with a width in bits, such as `unsigned mode : 2`. It has no address, and its place in
    the struct is implementation-defined [class.bit].

- id: mask
  term: mask
  definition: A number whose 1 bits pick out part of another. `x & mask` keeps that part, and `x & ~mask` clears it.
