kind: write
title: Swap anything
prompt: >
  `swap_values` works only for `int`s. Make it exchange two variables of any one type that can be copied, including
  types that you have never heard of.
hints:
  - Put `template <class T>` in front of the function.
  - There are three `int`s to replace. The variable in the body is one of them.
explanation: >
  Compare this with swapping [through void pointers](lesson:casting-back#your-turn). There is no cast, a struct is
  copied by its own rules, and a caller who passes an `int` and a `double` gets a compile error.
