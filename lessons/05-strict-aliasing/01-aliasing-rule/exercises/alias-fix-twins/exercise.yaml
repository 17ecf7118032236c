kind: fix
title: Give the library what it asks for
prompt: >
  `record` should add `more` to the station's count, by calling the library's `add_tips`. Repair `record`, and leave the
  types of both functions as they are.
hints:
  - No cast can make a `long long` appear. `add_tips` needs a real one to point to.
  - Copy the count into a local `long long`, pass its address, and copy the result back.
explanation: >
  Converting a *value* between `long` and `long long` has nothing to do with aliasing. With a local of the right type,
  each object is accessed as what it is. The function now also works where a `long` has only four bytes, and there
  the cast would have written past its end.
