goal: Students can tell which overload or specialisation a call reaches, and weigh a template against a `void*`.
before: >
  Students need references, arrays and [Sending any value as bytes](lesson:sending-bytes). Ask them to read [Overloads
  and templates](lesson:overloads-and-templates) as far as "Side by side".
plan:
  - minutes: 8
    title: Who takes the call?
    exercises: [overload-predict-pick]
    notes: >
      Put the method on the board, and keep it there: deduce `T`, write out each function, compare the conversions, and
      only then break ties. Vote. Those who answer `int int int` take the template for a last resort. Those who answer
      `int T T` have the rule right, and missed that a `char` plus an `int` is an `int`.
  - minutes: 13
    title: Send anything
    exercises: [send-why-const-loses, send-predict-array]
    notes: >
      Run the first program of [The send-anything trap](lesson:send-anything), and ask what the eight bytes are. Someone
      will propose an overload for pointers. Write it with `const T*`, let them predict, and run it. Apply the method on
      the board before the first vote. The second shows that `T*` has a trap of its own.
  - minutes: 10
    title: Match the type itself
    exercises: [send-fix-text]
    notes: >
      Show the four definitions of `Wire`, then let pairs work. Ask anyone who is stuck which of them `char*` matches
      with no conversion. A specialisation must come before the first use, so have them put it above `send`.
  - minutes: 7
    title: What a template cannot do
    exercises: [class-why-no-list]
    notes: >
      Show `Trend<float>` in memory, and ask where `T` is stored. It is nowhere, which rules out the answer with a tag.
      After the vote, ask how they would make a mixed list. They will need one of the earlier chapters.
  - minutes: 9
    title: The bill
    exercises: [cost-predict-counters, cost-why-still-safe]
    notes: >
      Vote on the first, then show the two tables for `send` in [What templates cost](lesson:template-cost), fat and
      thin. When someone says that the linker will sort it out, run the program that compares two addresses.
  - minutes: 3
    title: Hand in
    notes: Ask for one job that suits a template, and one that needs erasure, each with its reason.
misconceptions:
  - belief: A `const T*` overload catches every pointer.
    answer: Pass a `char*`, and write out both functions. `const T&` takes it as it is, and `const T*` must add `const`.
  - belief: The linker always merges identical instantiations.
    answer: Compare the addresses of two of them. Folding is optional, and does nothing for code that is only nearly the same.
  - belief: A template is one function that finds out the type as it runs.
    answer: Give it a `static` counter, and call it with two types. There are two counters, because there are two functions.
after: >
  Set [A class template, or a `void*` member](lesson:class-templates), whose `View` is the seed of the last chapter, and
  the thin stack in [What templates cost](lesson:template-cost).
