- id: incomplete-type
  term: incomplete type
  definition: >
    A type whose size is not known, such as `void`, or a struct that is declared but not yet defined
    [basic.types.general]. You can point to one, but cannot define an object of it or step a pointer over it.

- id: ill-formed
  term: ill-formed
  definition: >
    Breaking a rule of the language in the program's text. With a few exceptions the compiler must say so, by an error
    or a warning [intro.compliance.general].

- id: conditionally-supported
  term: conditionally supported
  definition: >
    Said of a construct that a compiler need not accept [defns.cond.supp]. One that does not must say so when it meets it.
