- id: offset-meaning
  kind: cloze
  text: '`offsetof(S, m)` is the number of {?bytes?} from the start of an `S` to its member `m`, with {?padding?} included.'
  exercises: [predict-reordered-settings]

- id: offset-against-pointer
  kind: concept
  front: What can a table of members' offsets do that a table of pointers to those members cannot?
  back: Serve every object of the struct. A pointer leads into one particular object.
  exercises: [why-offsets-not-pointers]

- id: offset-type-changes
  kind: concept
  front: A table row holds `Kind::Int` and `offsetof(S, m)`. The member `m` becomes a `short`. What goes wrong?
  back: >
    The offset follows the change and the tag does not. The code still compiles, and accesses a `short` as an `int`,
    which is undefined [basic.lval].

- id: offset-standard-layout
  kind: cloze
  text: '`offsetof` is guaranteed to work only on a {?standard-layout?} type.'
  back: Roughly, that is a struct that C could have declared. For others it is conditionally supported [support.types.layout].

- id: offset-after-padding
  kind: prints
  program: cards/after-padding.cpp
  region: shown
  front: On a PC, a `short` has size and alignment 2, and an `int` 4. What does this print?
  back: '`a` is at 0, a byte of padding brings `b` to 2, and `c` follows at 4.'

- id: offset-stale-type
  kind: defined
  program: cards/stale-type.cpp
  region: shown
  back: The address is right, but a `float` lives there, and it is written as an `int` [basic.lval].
  exercises: [write-reset-field]
