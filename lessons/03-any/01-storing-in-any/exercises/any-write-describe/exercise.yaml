kind: write
title: Describe a reading
prompt: >
  Finish `describe`. It prints one line: `3 gusts` for the `int` 3, `21.5 C` for the `float` 21.5 (one decimal place),
  `nothing` for an empty `any`, and `unknown` for every other type.
hints:
  - Ask `has_value()` first, then compare `reading.type()` with `typeid(int)` and `typeid(float)`.
  - Once a comparison has succeeded, `std::any_cast<int>(reading)` cannot fail. `%.1f` prints one decimal place.
forbid:
  - text: .name()
    why: Names differ from one compiler to the next. Compare the `type_info` objects.
explanation: >
  This is the `switch` of a tagged union, with `type()` as the tag. The library sets that tag, so it cannot disagree
  with the value. The last branch is new: with no list of types, there is always one that you have not heard of.
