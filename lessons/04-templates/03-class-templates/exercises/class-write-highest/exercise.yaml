kind: write
title: The day's high
prompt: >
  Finish `Highest<T>`. After each `add`, `value` should be the largest reading so far, and `count` the number of
  readings. Compare with `<`, and ask nothing else of `T` but that it can be copied.
hints:
  - On a winter's day every reading may be below zero. What should the first `add` do?
  - Take the reading if `count` is 0, or if `value < reading`.
explanation: >
  The template cannot know a "smallest `T`" to start from, so it takes the first reading as it comes. The operations
  that a template uses are its demands on `T`. The fewer they are, the more types it serves.
