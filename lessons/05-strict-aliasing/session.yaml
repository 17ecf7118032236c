goal: Students can say whether an access breaks the aliasing rule, explain what `-O2` makes of it, and pun safely.
before: >
  Students need [casting back from `void*`](lesson:casting-back), and [alignment and byte
  order](lesson:object-representation). Ask them to read [The rule, and who may alias](lesson:aliasing-rule) as far as
  its first exercise. Buffers and placement `new` are left for home.
plan:
  - minutes: 8
    title: One program, two answers
    notes: >
      Project the first program of [What the optimizer does with it](lesson:aliasing-and-the-optimizer), and collect
      predictions for both builds. After the reveal, someone will call it a compiler bug. Hide `main`, and ask how they
      would make `restart` faster. Let them remove the read themselves.
  - minutes: 12
    title: Two questions
    exercises: [alias-find-the-view, alias-why-one-way]
    notes: >
      Write on the board "What is the object's type?" and "Through what type is it accessed?". Vote on each exercise,
      and have whoever defends an answer give both types. Expect arguments from size in the first, and from the
      `char*` in the second. Neither appears in the two questions.
  - minutes: 8
    title: Think like the optimizer
    exercises: [optimizer-predict-twice, optimizer-why-reload]
    notes: >
      Both programs are correct, which students no longer expect. The point is that the rule binds both sides: where
      you may alias, the optimizer must allow for it.
  - minutes: 8
    title: Repair code that works
    exercises: [optimizer-fix-halves]
    notes: >
      Run before editing. The output is right, so ask why it needs repair at all. Compare a solution that uses shifts
      with one that uses `memcpy`.
  - minutes: 10
    title: Make a real object
    exercises: [pun-why-not-the-pointer, pun-write-read-float]
    notes: >
      Vote, then let pairs write `read_float`. Watch for a lone `memcpy`, which is legal but has the wrong byte order,
      and for a final `static_cast`, which converts the number.
  - minutes: 4
    title: Hand in
    notes: >
      Ask what a passing test proves about a program with a pointer cast in it. Then ask which tool would have found
      today's first fault.
misconceptions:
  - belief: It printed the right answer, so it is correct.
    answer: Go back to `restart`. Its unoptimized build printed just what the source seems to say.
  - belief: A `char*` may view anything, so a `char` buffer may be viewed as anything.
    answer: Ask the two questions. The objects are `char`s, and an `int` is not on their list.
  - belief: Copying is slower than casting.
    answer: Show `bits_of` at `-O2`, in [Three safe ways to pun](lesson:safe-punning), and have them look for the copy.
  - belief: The sanitizer would have told me.
    answer: Build `restart` with `-O2 -Wall -fsanitize=address` in front of them. It prints 1, and reports nothing.
after: >
  Set [Three safe ways to pun](lesson:safe-punning) and [Putting an object in a
  buffer](lesson:buffers-and-placement-new). The last chapter needs the second, and its repair of a slot makes good
  homework.
