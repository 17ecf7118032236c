kind: fix
title: The wrong temperature
prompt: >
  `whole_degrees` is always given the address of a `float`, and should return that temperature without its fraction:
  21 for 21.5. Run it to see what it does instead, then repair it.
hints:
  - There are two jobs here, getting the type back and dropping the fraction. The cast is trying to do both.
  - Cast the pointer to the type that really lives there, and read it. Then convert the *value*.
explanation: >
  The pointer must go back to the type that it came from, `float*`. Reading through that gives the value 21.5, and
  `static_cast<int>` on a value really does convert it, by discarding the fraction [conv.fpint].
