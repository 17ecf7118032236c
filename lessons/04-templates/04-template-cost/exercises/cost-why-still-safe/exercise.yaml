kind: why
title: Back where we began?
prompt: >
  The thin `send` ends in a `void*` and a size, as chapter 1 did. Why is `send(celsius)` safer than calling
  `send_bytes` yourself?
options:
  - text: The address and the size come from the same argument, while its type is still known.
    correct: true
    why: They cannot disagree. The one line that could get them wrong is written once, for all types.
  - text: A `void*` that is made inside a template remembers its `T`.
    why: It is an address and nothing more, wherever it was made. `send_bytes` knows only what its parameters say.
  - text: The compiler makes a checked copy of `send_bytes` for each `T`.
    why: '`send_bytes` is not a template, so there is one for all types. That is the whole saving.'
  - text: The wrapper checks the type as the program runs.
    why: It has no test in it. Its work with the type, `sizeof`, was finished while compiling.
hints:
  - What can a caller get wrong in `send_bytes(&celsius, sizeof gusts)`? Try to make that mistake with `send`.
explanation: >
  Erasing a type is risky when each caller must describe the object by hand. The thin template has the compiler do it.
  It does not make every type fit to send, though: [pointers and strings](lesson:send-anything) still need their own
  treatment.
