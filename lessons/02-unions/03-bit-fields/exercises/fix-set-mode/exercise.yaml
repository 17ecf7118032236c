kind: fix
title: Change one field
prompt: >
  `with_mode` should return `byte` with bits 1 and 2 replaced by the low two bits of `mode`, and every other bit as it
  was. It seemed to work on a PC, but here it runs on the PowerPC. Rewrite it so that it is defined, and right on
  every machine.
hints:
  - You need neither the struct nor the union. Clear the old mode, and then merge the new one in.
  - The field's mask is `0b11 << 1`. Mask `mode` too, so that a value above 3 cannot spill into the rate.
explanation: >
  `& ~mask` clears the field, and `|` fills it. Without the clearing, bits of the old mode would survive; without the
  second mask, a bad `mode` would change the rate.
