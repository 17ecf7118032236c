kind: pick-line
title: One read too late
prompt: Which line has undefined behaviour?
region: body
wrong:
  - line: int& name = *gusts
    why: The object is alive here, and `name` becomes another name for it.
  - line: delete gusts; // the first
    why: This is the one `delete` for the first `new`. Leaving a reference dangling is no fault until you use it.
  - line: delete gusts; // the second
    why: It is the same pointer variable, but a different object, so nothing is deleted twice.
  - line: gusts = new int(8)
    why: The pointer is a local, and still alive. It may be given a new address.
  - line: total += copy
    why: '`copy` is an `int` of its own, which took the value while the first object was alive.'
  - line: total += *gusts
    why: By now `gusts` points to the second object, which is alive.
hints:
  - There are two objects on the heap. Which of them is `name` a name for?
explanation: >
  `name` was bound to the first object, not to the pointer. Pointing `gusts` at a new object does not take `name`
  along, so it still names the one that was deleted.
