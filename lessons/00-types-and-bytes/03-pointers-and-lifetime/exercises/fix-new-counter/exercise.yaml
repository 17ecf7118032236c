kind: fix
title: A counter that lasts
prompt: >
  `open_counter` should make a new counter that starts at `start`, and that lasts until it is passed to
  `close_counter`. Several may be open at once. Repair both functions.
hints:
  - When does the lifetime of `count` end?
  - An object that must outlive its function belongs on the heap. Something must then delete it.
explanation: >
  A local ends when its function returns, so the caller got a dangling pointer. `new int(start)` makes an object that
  stays until it is deleted, and a separate one on each call. Each `new` needs one `delete`, or the counter leaks.
