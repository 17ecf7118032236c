kind: predict
title: A different change
prompt: >
  `interval` used to be the first member. Somebody has reordered the struct and added `unit`, and left the table
  alone. `locate` adds a row's offset to an address. What happens?
region: body
verdicts:
  clean: '`offsetof` is worked out afresh on each build, and `interval` is still an `int`.'
  compile-error: The row names a member that still exists. A table need not list every member, nor keep their order.
  undefined: That would be so if the row held a 0 that was typed by hand. It asks the compiler, and the tag is still true.
hints:
  - Which parts of the row are worked out by the compiler, and which were typed by hand?
explanation: >
  Moving a member changes its offset, which the compiler supplies. Renaming or removing it gives a compile error. Only
  a change of *type* gets through unnoticed, because the tag is the one fact that the compiler was never asked for.
