goal: Students can erase a type with `void*`, cast it back, and find the access that goes wrong.
before: >
  Students need pointers, `&` and `*`. Ask them to read [Erasing a type, and casting back](lesson:casting-back) as far
  as its first exercise. Sending bytes and offset tables are left for home.
plan:
  - minutes: 6
    title: One variable, many types
    exercises: [predict-round-trip]
    notes: >
      Pose the problem first: a weather station has one variable for its latest reading, which is sometimes an `int`
      and sometimes a `float`. Then project the question. Whoever answers `3 8` thinks that the `void*` holds a copy.
      Step through memory, and have them count the `int`s.
  - minutes: 10
    title: The cast is innocent
    exercises: [why-wrong-cast-compiles, find-the-wrong-cast]
    notes: >
      Vote on each before you reveal it. In the second, expect many votes for the line with the wrong cast. Step past
      that line slowly and show that nothing happens; the finding comes only with the write. This is the idea to get
      across today, so let the argument run.
  - minutes: 8
    title: Repair a read
    exercises: [fix-whole-degrees]
    notes: >
      Alone, and Run before editing. Ask why the output is over a billion and not 21. If someone is stuck, ask what
      type the object really has. The repair takes two steps, a cast of the pointer and then a conversion of the value,
      and it is worth writing both on the board.
  - minutes: 12
    title: Write the type down
    exercises: [why-tag-is-unchecked, write-tagged-total]
    notes: >
      Ask how the station could remember the type, and someone will invent the tag. Vote on the question, then let
      pairs write `total`. Watch for one `case` shared by `float` and `double`. Ask those who finish early to make a
      reading whose tag lies.
  - minutes: 10
    title: Callbacks
    exercises: [find-the-wrong-context]
    notes: >
      Nearly every C library takes a callback and a `void*`, so this is where they will meet erasure first. After the
      reveal, ask which line they would *change*. It is not the line with the finding: the mistake is made in `main`,
      and shows in a function that is correct.
  - minutes: 4
    title: Hand in
    notes: >
      Ask who remembered the type today. It was always the programmer, and the compiler never checked. Each chapter
      from here on hands that job to something more reliable.
misconceptions:
  - belief: Casting the pointer converts the value.
    answer: >
      Put `static_cast<int>(celsius)` beside `*static_cast<int*>(p)` and run both. The first makes a new value. The
      second reads the old bytes by another type's rules.
  - belief: The wrong cast is the undefined behaviour.
    answer: Delete the line that uses its result, and run again. There is no finding, because nothing is accessed.
  - belief: An `int` and a `float` are the same size, so it will do.
    answer: Equal size keeps the read in bounds, and that is all. Open the finding, which lays one type over the other.
after: >
  Set [what `void*` forbids](lesson:what-void-forbids) and [callbacks](lesson:callbacks), whose repair of a `qsort`
  comparison makes good homework. A class that uses Arduino should also do [sending bytes](lesson:sending-bytes) and
  [the settings menu](lesson:offset-tables).
