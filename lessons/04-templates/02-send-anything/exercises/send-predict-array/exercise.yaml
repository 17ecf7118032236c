kind: predict
title: A week of gusts
prompt: An `int` has 4 bytes here, and a pointer has 8. What does this print?
region: body
wrong:
  - output: '28'
    why: So it would, with only the first template. But the array fits `T*` just as well, and that one is more specialised.
  - output: '8'
    why: That is the size of the pointer. The second template measures `*pointer`, its target.
hints:
  - Does turning an array into a pointer count against an overload? If not, what breaks the tie?
explanation: >
  Turning the array into an `int*` does not count against the second overload [over.ics.rank]. So the two tie, and the
  more specialised `T*` wins [temp.func.order]. It sees one `int`, and six days are silently dropped.
