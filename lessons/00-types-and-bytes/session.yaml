goal: Students can say what is left of a type at run time, and work out the size of a struct.
before: >
  Students need loops, functions and structs, and no reading. Send the link a day early, and ask them to run any one
  program in the [playground](page:playground): the compiler is then already on their computers.
plan:
  - minutes: 7
    title: Where did the type go?
    exercises: [why-printf-needs-format]
    notes: >
      Write `00 00 ac 41` on the board and ask what value it is. Take answers until someone asks "of what type?".
      Then project the question, and have everyone vote before anyone speaks. If the room is split, give neighbours a
      minute to persuade each other, and vote again before you reveal.
  - minutes: 9
    title: A format that lies
    exercises: [fix-print-mean]
    notes: >
      Have them press Run before they edit, and ask one student to read the finding aloud. They will meet findings all
      through the course, and should learn now that each says what was there and what was expected. Some will change
      the format to `%d`. That ends the finding and fails the checks; others will cast the quotient, and print 2.0.
  - minutes: 12
    title: Bytes that belong to nobody
    exercises: [predict-padded-size, why-memcmp-structs]
    notes: >
      Ask for both structs drawn on paper, one box a byte, before anyone types a number. It is easy to find the three
      bytes before `value` and miss the three at the end, which gives 9. Ask them where `value` would fall in the second
      element of an array. The question on `memcmp` then checks that they see padding as real bytes.
  - minutes: 10
    title: Look inside a float
    exercises: [write-print-float-bytes]
    notes: >
      Work in pairs. A pair that sees `ffffffac` has used plain `char`, which is signed here; let them explain it to
      the room. When they finish, point back at the board: those four bytes were 21.5 all along.
  - minutes: 9
    title: An address outlives its object
    exercises: [find-the-dangling-read]
    notes: >
      Vote on a line, reveal it, and step through memory. Stop just after the first `delete` and ask what `name`
      refers to. Stop again after the second `new`, and ask whether that has changed.
  - minutes: 3
    title: Hand in
    notes: >
      Leave them with the question of the course: if the bytes do not know their type, and one function must serve
      every type, who remembers it?
misconceptions:
  - belief: The running program knows the type of each variable.
    answer: >
      Students who began with Python assume so. Ask where the type would be kept, given that `sizeof(int)` is 4 and all
      32 bits are used for the number. Say too that the type labels in Voidstar's pictures are Voidstar's own.
  - belief: A struct is as large as its members together.
    answer: Have them put the same three members in another order, and print both sizes.
  - belief: It printed the right number, so it is correct.
    answer: >
      A dangling read often finds the old value still there. Undefined behaviour is the lack of a promise, and need not
      be a crash.
after: >
  Set [the three lessons](lesson:static-types) as reading. If many chose a wrong line in the last exercise, begin next
  time with the one in [the lesson on lifetime](lesson:pointers-and-lifetime) that repairs a counter, because the next
  chapter leans on it.
