kind: why
title: Why no complaint?
prompt: >
  A `Reading` is a `Kind` tag and a `void*`. Why does the compiler accept `Reading r = {Kind::Int, &celsius};`, where
  `celsius` is a `float`?
options:
  - text: Each member gets a valid value, and no rule connects the two.
    correct: true
    why: '`Kind::Int` is a good `Kind`, and `&celsius` converts to a good `void*`. That is all that there is to check.'
  - text: It sees the mismatch, and converts `celsius` to an `int` to suit the tag.
    why: Nothing is converted but the pointer. `celsius` stays a `float`, which is why the read goes wrong.
  - text: It leaves the check to the `switch`, which compares the tag with the object.
    why: The `switch` compares the tag with `Kind::Int`. The object holds no type to compare it with.
  - text: It cannot know the type of `&celsius` until the program runs.
    why: It knows very well that this is a `float*`. It would refuse to pass it to a function that takes an `int*`.
hints:
  - Would the program mean anything different if the two names were `Kind::Apple` and `Kind::Pear`?
explanation: >
  That `Kind::Int` stands for `int` is an agreement between the code that writes the tag and the code that reads it.
  The compiler is no party to it.
