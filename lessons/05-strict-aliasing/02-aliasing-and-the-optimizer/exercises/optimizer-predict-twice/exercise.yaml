kind: predict
title: Signed meets unsigned
prompt: What does this print when it is built with `-O2`?
wrong:
  - output: '15'
    why: >
      That would be so if the optimizer read `*step` once and kept it. It may not, since a write through `unsigned`
      can change an `int`.
  - output: '10'
    why: Both additions happen. The first makes 10, and the second starts from there.
hints:
  - Does the program break the rule? If not, `-O2` cannot change its answer.
  - '`*total` and `*step` are the same object. What is `*step` after the first addition?'
explanation: >
  `unsigned` is the counterpart of `int`, so the program is correct [basic.lval], and every build must work out 5 + 5
  and then 10 + 10.
