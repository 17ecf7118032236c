kind: why
title: A new with no delete
prompt: '`gauge` came from `new (slot) Gauge()`, where `slot` is a local array. Why is `delete gauge` wrong?'
options:
  - text: After running the destructor, it would hand a local array to the heap to be freed.
    correct: true
    why: Placement `new` allocated nothing, so there is nothing to give back.
  - text: It would skip the destructor.
    why: '`gauge` has the right type, so `delete` knows the destructor. Its other job is the trouble.'
  - text: The buffer is an array, so it should be `delete[]`.
    why: '`delete[]` is for an array made by `new[]`. It would try to free the local array just the same.'
  - text: The `Gauge` is destroyed when `slot` goes out of scope, so it would be destroyed twice.
    why: The compiler knows `slot` only as bytes. If you do not call the destructor, nobody does.
hints:
  - '`new` and `delete` each do two jobs. Which of them did placement `new` do?'
explanation: >
  Undo only what was done. Placement `new` constructed without allocating, so destroy without freeing, with
  `gauge->~Gauge()`. The `delete` is undefined [expr.delete].
