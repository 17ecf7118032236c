kind: write
title: Add as Python does
prompt: >
  Write `add`. Two whole numbers give a whole number. If either is real, the result is real.
hints:
  - Deal first with the one case in which both tags are `Whole`.
  - For the other three, a helper that gives any `Number`'s value as a `double` saves repeating yourself.
explanation: >
  Each member is read under a test of its own tag, and each result is built whole. An interpreter for a dynamic
  language does much the same for every `+` that it runs. C++ makes that choice once, when it compiles.
