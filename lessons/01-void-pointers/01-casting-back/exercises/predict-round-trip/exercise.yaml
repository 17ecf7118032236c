kind: predict
title: There and back
prompt: What does this print?
region: body
wrong:
  - output: 3 8
    why: >
      That would be so if `erased` held a copy of `gusts`. It holds the address, so `back` points to `gusts` itself.
  - output: 3 3
    why: The write through `back` does happen. A round trip gives a pointer that is as good as the original.
hints:
  - How many `int` objects does this program have?
explanation: >
  There is only one `int`. `back` is `&gusts` again, so `*back` and `gusts` are the same object, and both show
  3 + 5.
