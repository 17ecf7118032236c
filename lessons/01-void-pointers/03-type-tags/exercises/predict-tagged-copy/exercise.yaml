kind: predict
title: A more convenient maker
prompt: >
  A `Reading` is a tag and a `void*`. This maker takes a plain `int`, so that callers can write `of_int(3)`. What
  happens?
region: body
verdicts:
  clean: The tag is right, but the `int` that the pointer led to ended when `of_int` returned.
  compile-error: '`&n` is a valid `int*`, and converts to `void*`. At most you get a warning.'
  leaks: Nothing here is made with `new`, so nothing can leak.
  undefined: '`n` is a local of `of_int`, so `r.value` dangles as soon as the function returns [basic.stc.general].'
hints:
  - Which object does `r.value` point to, and how long does that object live?
explanation: >
  A tag remembers the type, and does nothing for the [lifetime](term:lifetime). For a `Reading` to be passed around
  freely it would have to hold the value itself, which is what the next chapter does.
