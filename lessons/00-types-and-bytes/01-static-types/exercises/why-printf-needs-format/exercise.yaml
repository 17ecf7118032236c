kind: why
title: Why the format?
prompt: Python's `print(x)` works out the type of `x` for itself. Why must `printf` be told, with `%d` or `%f`?
options:
  - text: Nothing in its arguments says what type they had.
    correct: true
    why: The caller's compiler knew the types, but `printf` was compiled long before, once, for all callers.
  - text: It could look the type up, but a format is faster.
    why: There is nowhere to look. No type is stored with an `int` or a `double`.
  - text: The format tells it which type to convert the argument to.
    why: If so, `%d` with 21.5 would print 21. The format says what *was* passed, and it must be right.
  - text: It can tell the type from the bytes, and needs the format only for the layout.
    why: The `int` 1101791232 and the `float` 21.5 have the same four bytes. No test could tell which was meant.
hints:
  - Could any test on four bytes tell an `int` from a `float`?
explanation: >
  One compiled `printf` serves every call, so its code cannot depend on the types of your arguments. The format
  carries that knowledge across, and it is your job to keep it true.
