kind: write
title: A thin stack
prompt: >
  `RawStack` stores bytes, and knows no types. Finish `Stack<T>` as a thin layer over it: `push` adds a value, and `pop`
  removes the newest and returns it. You may assume that there is room, and that there is something to pop.
hints:
  - The core wants an address and a size. Both can come from `value`.
  - In `pop`, the variable is already there. Have the core fill it.
explanation: >
  The copying and the bookkeeping exist once, however many kinds of stack the program has. Each `Stack<T>` adds two
  calls, and sees to it that what comes out has the type that went in. The `static_assert` is what makes copying the
  bytes sound [basic.types.general].
