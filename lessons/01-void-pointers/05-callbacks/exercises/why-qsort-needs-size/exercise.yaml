kind: why
title: Why the size?
prompt: The callback already knows the elements' type. Why must you give `qsort` their size as well?
options:
  - text: '`qsort` must find and move the elements, and has only a `void*`.'
    correct: true
    why: Element `i` starts `i * size` bytes in, and swapping two elements means swapping `size` bytes.
  - text: It uses the size to work out the type, and checks the callback against it.
    why: A size does not identify a type, and `qsort` checks nothing.
  - text: It passes the size on to the callback, so that the cast can be made.
    why: The callback gets two pointers and nothing more. Its type is written into its code.
  - text: It is only a hint for speed, since `qsort` could use `sizeof` on the array.
    why: Inside `qsort` the array is a `void*`. `sizeof` would give the size of that pointer.
hints:
  - Sorting is comparing and moving. Which of the two does the callback do?
explanation: >
  An erased type leaves a list of jobs that somebody must still be able to do. Here a number is enough for stepping
  and moving, and comparing takes a function.
