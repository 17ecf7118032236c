kind: predict
title: Assigning to a reference
prompt: What does this print?
region: body
wrong:
  - output: 1 6
    why: That is what a pointer would do after `r = &high`. A reference cannot be bound again; `r = high` assigns to `low`.
  - output: 6 6
    why: '`r = high` copied a value, once. It did not tie `low` and `high` together.'
  - output: 1 5
    why: '`r` is not a copy of `low`. It is `low`, under another name.'
hints:
  - After its declaration, replace every `r` with `low`.
explanation: >
  Only the `=` in the declaration binds the reference. The next two lines mean `low = high` and `low += 1`.
