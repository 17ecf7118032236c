kind: predict
title: A pointer to the inside
prompt: What happens?
region: body
verdicts:
  clean: It may seem to work, but `reset` destroyed the object that `day` points to.
  compile-error: Every type is right, and the compiler does not follow lifetimes.
  throws: The type is checked in the cast, which succeeds. `day` is a plain pointer, which nothing checks again.
  undefined: '`reset` destroys the contained value, and the last line reads it.'
hints:
  - When is the type checked? What happens between that moment and the read?
explanation: >
  The pointer form points to the contained value itself, and `reset` destroys that value [any.modifiers]. Assigning
  to the `any`, or calling `emplace`, would do the same. Cast again after each change, or take a copy.
