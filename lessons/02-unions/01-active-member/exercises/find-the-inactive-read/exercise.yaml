kind: pick-line
title: Keep track
prompt: Which line has undefined behaviour in C++?
region: body
wrong:
  - line: Value before = now
    why: A whole union may be copied whichever member is active. `before` gets the same active member, `gusts`.
  - line: now.celsius = 21.5f
    why: Assigning to an inactive member is how you make it the active one.
  - line: before.gusts += 1
    why: '`before` is a separate union, and `gusts` is still active in it.'
  - line: now.celsius += 1
    why: '`celsius` is active in `now`, so it may be read and written.'
  - line: before.celsius = 0
    why: A plain assignment reads nothing from `before`. It just makes `celsius` active.
hints:
  - After each line, note the active member of `now` and of `before`.
  - '`x += 1` reads `x` before it writes it.'
explanation: >
  `+=` must read the old value, and by then the active member of `now` is `celsius`. A plain `=` makes a member
  active, and `+=` does not [class.union.general].
