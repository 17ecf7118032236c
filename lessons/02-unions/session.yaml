goal: Students can track a union's active member, guard it with a tag, and say what `std::variant` adds.
before: >
  Students should know `enum class`, and have seen a tag beside a `void*` in [Carrying a tag](lesson:type-tags). Ask
  them to read [The active member](lesson:active-member) as far as its first exercise.
plan:
  - minutes: 10
    title: Room for one
    exercises: [find-the-inactive-read]
    notes: >
      Recall that a tagged `void*` dangles once its object has gone, and ask how a reading could hold the value itself.
      Draw one box of four bytes with two names. For the question, have them note the active member of `now` and of
      `before` beside each line. Then step through memory, where the mark moves at each plain `=` and not at `+=`.
  - minutes: 10
    title: Legal in C
    exercises: [why-union-differs-in-c, fix-float-bits]
    notes: >
      Anyone who has written embedded C will object that this works, and in C they are right. Agree, and then ask why
      the same output does not make the C++ correct. In the repair, expect some to trade the union for a pointer cast.
      That earns a different finding, and is a good preview of strict aliasing.
  - minutes: 16
    title: A tag for each value
    exercises: [find-the-untested-member, write-add-numbers]
    notes: >
      After the vote, draw a two-by-two table of the tags of `a` and `b`, and mark the cells in which `exceeds` is
      sound. Leave it up while pairs write `add`, which has the same four cells. Suggest a helper that turns either
      kind into a real number to any pair that is writing all four by hand.
  - minutes: 10
    title: Let the library keep the tag
    exercises: [predict-variant-index]
    notes: >
      Introduce `std::variant` as what they have just written, with a tag that nobody else can set. Show `index()` and
      `std::get`, then vote. `1 1` means that they take `std::get<int>(a) = …` for an assignment to the variant. Ask
      for the type of its left side.
  - minutes: 4
    title: Hand in
    notes: >
      Ask for one thing that a `void*` can do and a `variant` cannot. The answer, to stand for a type that is on no
      list, is the reason for the next chapter.
misconceptions:
  - belief: A union knows which member is active.
    answer: >
      Print its size: there is no room for that. The mark in the memory view is Voidstar's, and a real machine has
      none.
  - belief: Reading the other member converts the value.
    answer: Store 21.5 and print the `int` member in C, where that is allowed. It is not 21.
  - belief: This function returns sometimes an `int` and sometimes a `float`.
    answer: Ask them to write its return type. There is only one, and what varies is a value inside it.
after: >
  Set [`std::variant` and `visit`](lesson:variant), with its repair of the rain gauge. [Bit-fields and
  registers](lesson:bit-fields) stands alone, and deserves half a session in a class that programs hardware.
