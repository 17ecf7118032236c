kind: why
title: Why not a number?
prompt: >
  A `std::variant` remembers its type with a small number, the index. Why does `std::any` keep a function pointer
  instead?
options:
  - text: A number is useful only with a list of what each number means, and `any` has no list.
    correct: true
    why: A function pointer brings the code for its type along with it, so no central list is needed.
  - text: A number could be set wrongly, and a function pointer cannot.
    why: Either could be, if you set it by hand. In both classes it is private, and set along with the value.
  - text: A number would run out, since there are so many types.
    why: Eight bytes would number more types than any program has. The trouble is knowing what to *do* for each number.
  - text: A call through a pointer is faster than a `switch`.
    why: It is often slower, because the compiler may not be able to see which function will run.
hints:
  - Try writing the destructor of `any` as a `switch`. What are its cases?
explanation: >
  A `variant`'s destructor can have a case for each alternative, because they are all named in its type. The
  destructor of `any` was written before your types existed. It can only call code that was supplied with the value.
