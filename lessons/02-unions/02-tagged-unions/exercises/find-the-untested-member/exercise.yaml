kind: pick-line
title: Whose tag?
prompt: Every tag here is true. Which line has undefined behaviour all the same?
region: body
wrong:
  - line: if (a.kind == Kind::Heat)
    why: The tag is outside the union, and can always be read.
  - line: return a.celsius
    why: This line is not reached, since `a` is a wind reading.
  - line: int mine = a.gusts
    why: '`a` is not a `Heat`, so it is a `Wind`, and `gusts` is active.'
  - line: return mine > theirs
    why: These are two plain `int`s. The damage was done in getting one of them.
  - line: exceeds(wind, heat)
    why: Passing a tagged union copies it whole, which is fine whichever member is active.
hints:
  - There are two tags. How many does the function test?
explanation: >
  The test of `a.kind` says nothing about `b`, whose active member is `celsius`. With two tagged values there are four
  combinations, and each needs an answer.
