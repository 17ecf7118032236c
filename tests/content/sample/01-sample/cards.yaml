- id: first
  kind: concept
  front: Where is it taught?
  back: In [the lesson](lesson:sample).
  exercises: [double-it]

- id: second
  kind: prints
  program: count.c
  back: That is the count.
