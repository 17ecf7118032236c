- id: bits-union-two-faults
  kind: concept
  front: Give two reasons why a union of bit-fields and a byte is not portable C++.
  back: >
    Reading the member that was not written is undefined [class.union.general]. And which bits each field gets is
    implementation-defined [class.bit].
  exercises: [why-memcpy-is-not-enough]

- id: bits-no-address
  kind: concept
  front: Why can a `void*` not point to a bit-field?
  back: Addresses count whole bytes, and a bit-field may be only part of one. `&` cannot be applied to it [class.bit].

- id: bits-extract
  kind: cloze
  text: To read bits 4 to 6 of `byte` as a number, write `(byte >> {?4?}) & {?0b111?}`.
  back: Shift the field down to bit 0, then mask it to its width.
  exercises: [predict-unpack-register]

- id: bits-masks-are-portable
  kind: cloze
  text: Shifts and masks give the same bits on every machine, because they work on a number's {?value?}, not on its layout.
  exercises: [why-memcpy-is-not-enough]

- id: bits-overlay
  kind: defined
  program: cards/overlay.cpp
  region: shown
  back: '`byte` is the active member, and `bits` is read. It is undefined in this direction too [class.union.general].'

- id: bits-or-does-not-clear
  kind: prints
  program: cards/or-does-not-clear.cpp
  region: shown
  back: '`|` can only set bits, so the old `10` and the new `01` merge into `11`. Clear the field first.'
  exercises: [fix-set-mode]
