kind: why
title: Why no error?
prompt: >
  The compiler refused to point an `int*` at a `float`. Why does it accept `static_cast<int*>(latest)` when `latest`
  points to a `float`?
options:
  - text: It judges a cast by the pointer's type, and `void*` does not say what is there.
    correct: true
    why: To the compiler, this cast looks exactly like the correct one.
  - text: An `int` and a `float` have the same size, so either pointer will do.
    why: Size plays no part. A cast to `double*`, or to a pointer to a huge struct, would compile just as well.
  - text: It leaves the check to the running program, which knows the real type.
    why: The running program has only the address. No type is stored beside it, so there is nothing to check against.
  - text: It adds code that converts the `float` to an `int` when it is read.
    why: >
      That is what `static_cast<int>(celsius)` does, to a *value*. A cast between pointers leaves the object alone.
hints:
  - Suppose that `latest` were a function's parameter. What could the compiler know about it then?
explanation: >
  Whether a cast compiles depends only on the types in it. Once the pointer is a `void*`, the fact that would show
  the mistake is gone.
