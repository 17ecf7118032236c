kind: write
title: Swap through the void
prompt: Both `a` and `b` hold the address of a `double`. Write `swap_doubles` so that it exchanges the two values.
hints:
  - Swapping `a` and `b` themselves would change only the function's own copies of the addresses.
  - Begin with `double* left = static_cast<double*>(a);`, and do the same for `b`.
explanation: >
  Cast each pointer back once, at the top, and the rest is ordinary typed code. Notice that only the function's name
  says `double`: a caller who passes two `int`s gets no warning.
