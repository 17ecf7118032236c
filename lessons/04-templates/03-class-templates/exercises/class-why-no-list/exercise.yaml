kind: why
title: The same size, even
prompt: >
  `Trend<int>` and `Trend<float>` both have eight bytes here. Why may a `Trend<int>*` still not point to a
  `Trend<float>`?
options:
  - text: They are different types, and code that used the pointer would treat the `float`s as `int`s.
    correct: true
    why: The pointer's type selects `Trend<int>::change`, which subtracts `int`s, whatever is really there.
  - text: Each object stores its `T` in a hidden tag, and the tags would not match.
    why: There is no tag. All eight bytes belong to the two members, and only the compiler knows `T`.
  - text: A `float` does not convert to an `int`.
    why: A `float` *value* does. But a pointer does not convert the object that it points to.
  - text: The pointer should be a plain `Trend*`, which can point to either.
    why: There is no such type. `Trend` names a template, and becomes a type only with its argument.
hints:
  - If it were allowed, which `change` would `pointer->change()` call?
explanation: >
  Coming from one template does not relate two types [temp.type]. They are as separate as two structs that you wrote by
  hand, and a specialisation could even give them different members. To treat them alike at run time, you must erase
  the difference.
