- id: optimizer
  term: optimizer
  definition: >
    The part of a compiler that rewrites a program to be faster or smaller, turned on by a flag such as `-O2`. It must
    preserve visible behaviour only for programs with no undefined behaviour [intro.abstract].

- id: type-based-alias-analysis
  term: type-based alias analysis
  definition: >
    An optimizer's use of the strict aliasing rule to conclude that accesses through unrelated types cannot overlap.
    In GCC and Clang, `-fno-strict-aliasing` turns it off.
