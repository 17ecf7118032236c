goal: Students can double a number.
before: Read [the lesson](lesson:sample).
plan:
  - minutes: 5
    title: Doubling
    notes: Work in pairs.
    exercises: [double-it]
misconceptions: []
after: Nothing more.
