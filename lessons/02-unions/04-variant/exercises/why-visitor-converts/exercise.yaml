kind: why
title: The missing case
prompt: This visitor has no function for `float`, yet the program compiles, and prints `21 gusts`. Why?
region: body
options:
  - text: An ordinary call can turn the `float` into an `int`.
    correct: true
    why: 'So the visitor *can* be called with every alternative, and that is all that `std::visit` asks.'
  - text: With no function for the `float`, its bytes are read as an `int`.
    why: That would print a huge number, as the union did. The variant reads its `float` as a `float`.
  - text: The variant turned 21.5 into an `int` when it was stored.
    why: A `float` suits the second alternative exactly, so that is what the variant holds.
  - text: When nothing matches, `std::visit` calls the visitor's first function.
    why: There is no such fallback. With a `std::string` alternative, this visitor would not compile.
hints:
  - Forget the variant. Would `Print{}(21.5f)` compile?
explanation: >
  `std::visit` demands that each call be valid, not that it match exactly [variant.visit]. Where mixing the
  alternatives up would matter, give each a struct of its own, such as `Gusts` and `Celsius`. Those do not convert.
