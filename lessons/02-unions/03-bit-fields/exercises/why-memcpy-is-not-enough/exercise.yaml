kind: why
title: Half a cure
prompt: >
  A driver read `Control`, a one-byte struct of bit-fields, through a union. A colleague now copies it into an
  `unsigned char` with `memcpy` instead, and the finding goes away. Why do a PC and a PowerPC still get different
  bytes?
options:
  - text: Each compiler still chooses where the fields go.
    correct: true
    why: The copy keeps that choice. The program is now defined, but its result is implementation-defined.
  - text: The PowerPC is big-endian, so `memcpy` reverses the bytes.
    why: '`memcpy` never reorders anything, and here there is only one byte.'
  - text: The copy is still undefined, and Voidstar has missed it.
    why: '`Control` is trivially copyable, so its bytes may be copied to an `unsigned char` [basic.types.general].'
  - text: Padding between the fields holds leftover bits.
    why: The widths add up to eight, and the struct is one byte on both machines. No bit is spare.
hints:
  - The union had two faults. Which of them was the finding about?
explanation: >
  Defined is not the same as portable. `memcpy` cures the inactive read, and only shifts and masks cure the layout
  [class.bit].
