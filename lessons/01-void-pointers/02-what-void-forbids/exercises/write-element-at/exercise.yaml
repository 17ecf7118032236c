kind: write
title: Index any array
prompt: >
  `array` points to the first element of an array whose elements are `size` bytes each. Write `element_at` to return
  the address of element number `index`, whatever its type.
hints:
  - You do not know the element's type, but you can count in bytes.
  - Cast to `const unsigned char*`. How many bytes lie before element `index`?
explanation: >
  This is the sum that the compiler does for `array[index]`, with the size passed in because the type is gone. The
  result converts back to `const void*` by itself, and the caller, who knows the type, casts it.
