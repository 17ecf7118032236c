kind: fix
title: A slot for a gauge
prompt: >
  `plug_in` should create a `Gauge` inside the slot, and `unplug` should destroy it. `Gauge` counts how many are alive.
  There are three mistakes, one in `Slot` and one in each function.
hints:
  - A cast creates nothing. What runs a constructor at an address of your choosing?
  - At what offset does `bytes` begin? A `Gauge` holds a `double`.
  - Use `alignas(Gauge)`, `new (slot.bytes) Gauge(scale)`, and a call of `~Gauge()`.
explanation: >
  These are the three duties of anyone who keeps an object in a buffer: align the storage, construct the object, and
  destroy it. The slot keeps the pointer that placement `new` returned, so it needs no cast and no `std::launder`.
