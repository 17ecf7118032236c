kind: fix
title: Not always a double
prompt: >
  A rain gauge reports whole millimetres, a fraction, or that it is `Offline`. `millimetres` should give the amount as
  a `double`, and 0 for a gauge that is offline. Repair it so that nothing is thrown.
hints:
  - '`std::get<double>` does not convert an `int`. Each alternative must be fetched as what it is.'
  - Test with `std::get_if`, or write a visitor whose three functions all return `double`.
explanation: >
  The `int` is fetched as an `int`, and only then converted. `std::visit` returns whatever the visitor does, so all
  its functions must have the same return type [variant.visit]: one expression, one type, as ever.
