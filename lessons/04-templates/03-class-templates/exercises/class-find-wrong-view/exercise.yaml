kind: pick-line
title: Behind the constructor's back
prompt: This `View` fetches its target, and converts the value to a `double`. On which line does undefined behaviour happen?
region: body
wrong:
  - line: object = target
    why: Erasing is always safe, and the next line records the matching function.
  - line: View view(&gusts)
    why: Here `T` is deduced as `int`, so the address and the function agree.
  - line: view.object = &celsius
    why: >
      This is the *mistake*, since it changes the address and keeps the old function. But a `const void*` may hold any
      object's address, so no rule is broken yet. Where is the object read?
  - line: return view.read
    why: The call is sound, for the function has just the type that the pointer says. Follow it inside.
hints:
  - Which instantiation does `view.read` point to at the end, and what does `view.object` point to?
explanation: >
  `read_as<int>` is given the address of a `float`, and reads it as an `int` [basic.lval]. Write
  `view = View(&celsius)`, and both members change together. A real class makes them `private`, so that only its own
  functions can touch them.
