kind: predict
title: Who stays put?
prompt: Each `any` is moved into a new one. With libc++, what does this print?
region: body
wrong:
  - output: stayed stayed
    why: The `int` lived in the bytes of `a`. It cannot be in the bytes of `c` and keep its address.
  - output: moved moved
    why: The `Day` is on the heap. The new `any` takes over the pointer, and the `Day` itself is not touched.
  - output: stayed moved
    why: It is the other way round. The small value is the one inside its `any`, so it is the one that has to travel.
hints:
  - Which of the two values lives in its `any`'s own bytes?
explanation: >
  A value in the buffer is constructed again in the new buffer, and one on the heap only changes its owner. The
  standard allows either [any.cons], so never keep a pointer into an `any` across a move.
