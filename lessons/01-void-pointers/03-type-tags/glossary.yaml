- id: type-tag
  term: type tag
  definition: >
    A value, usually of an enum, kept beside an erased value to say which type it has. Code tests the tag at run time
    to choose how to treat the value.
