kind: predict
title: Read it back
prompt: The chip reports this byte. What does the program print?
region: body
wrong:
  - output: 1 6 80
    why: Those are the fields where they lie. Each is shifted down to bit 0 before it is printed.
  - output: 0 2 23
    why: That counts from the left. Bit 0 is the least significant, at the right-hand end.
  - output: 1 43 10
    why: The shift leaves the bits of `rate` above those of `mode`, and `& 0b11` then removes them.
hints:
  - Split the digits from the right, into groups of one, two and five.
explanation: >
  The byte splits as `01010`, `11`, `1`. From the right, those are 1, 3 and 10. `rate` needs no mask, since nothing
  lies above it.
