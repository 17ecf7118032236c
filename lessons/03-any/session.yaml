goal: Students can tell when an `any_cast` will fail, use the form that does not throw, and say how `std::any` remembers.
before: >
  Students need references and `std::string`, and should have seen an exception. Ask them to read [Storing a value of
  any type](lesson:storing-in-any) as far as its first exercise.
plan:
  - minutes: 9
    title: A value, not a pointer
    exercises: [any-predict-copy]
    notes: >
      Ask what went wrong with `void*`, and list the two answers: a wrong cast goes unnoticed, and the object may die.
      Keep the list up. Then vote. `11 11` is the answer of those who think that copies share a value, as they would in
      Python or Java. In memory, show that each `any` has an `int` of its own.
  - minutes: 9
    title: Exactly that type
    exercises: [any-find-the-throw]
    notes: >
      Before the vote, have them write the stored type beside each of the three `any`s. The line with `long` draws
      votes, but it casts to `int`, and converts only afterwards. Point out that this finding is marked as defined
      behaviour: an exception is the library doing its job. Cross the first item off the list.
  - minutes: 12
    title: Two kinds of text
    exercises: [any-fix-text]
    notes: >
      Show the pointer form of the cast, then let pairs work. Ask anyone who is stuck what type `"hi"` has once it is
      stored. Some will reach for `try` and `catch`, which the checks do not accept, since a cast still throws.
  - minutes: 7
    title: What is still your job
    exercises: [any-predict-stale]
    notes: >
      By now they trust `any`, and many will vote for an exception. Ask which line could throw it. The check happens
      in the cast, and a pointer that has been handed out is never checked again. The second item is only half crossed
      off.
  - minutes: 10
    title: Open it up
    exercises: [any-why-no-tag, any-predict-move]
    notes: >
      Vote on the first. Treat the second as a demonstration: step through memory and open `a` and `b`, to show the
      `int` in the small buffer and the `Day` on the heap. This is the real libc++. Go back, and let them predict the
      output only then.
  - minutes: 3
    title: Hand in
    notes: Ask what the handler must be able to do with a value. Their list is the plan for the `any` that they will write.
misconceptions:
  - belief: An `any_cast` converts, like other casts.
    answer: Store an `int` and ask for a `long`. Then ask how the library could know every conversion between all types.
  - belief: A string literal is stored as a `std::string`.
    answer: Step to just after the assignment and open the `any`. It holds a `const char*`.
  - belief: With `std::any`, nothing can go wrong.
    answer: >
      It turns a wrong type from undefined behaviour into an exception, at run time. A `variant` or a template can
      turn it into a compile error.
after: >
  Set [What an any can hold](lesson:what-any-can-hold), which this session leaves out, and the handler in [Inside the
  real `std::any`](lesson:inside-any). Students who have written that handler will find the last chapter much easier.
