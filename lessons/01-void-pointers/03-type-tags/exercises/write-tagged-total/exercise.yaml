kind: write
title: Add up a mixed list
prompt: >
  Three rain gauges report in three types. Write `total`, which adds up the `count` readings in `list`, whatever
  their kinds.
hints:
  - Loop over the list, and `switch` on each reading's `kind`.
  - In each `case`, cast to the type that the tag names, and read. Adding to a `double` converts the *value* for you.
explanation: >
  Each object must be read through its own type, so there is one cast for each tag. A `float` and a `double` cannot
  share a `case`: they differ in size and in encoding. Once read, the values convert to `double` like any others.
