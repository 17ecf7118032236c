- id: void-pointer-holds
  kind: concept
  front: What does a `void*` record about the object that it points to?
  back: Its address, and nothing else. The object keeps its type; the pointer has forgotten it.
  exercises: [why-wrong-cast-compiles]

- id: void-cast-back
  kind: cloze
  text: To turn `void* p` back into a `float*`, write `{?static_cast?}<float*>(p)`.
  back: A `reinterpret_cast` is not needed, and would let more mistakes through [expr.static.cast].
  exercises: [write-swap-doubles]

- id: void-cast-or-access
  kind: concept
  front: A `void*` points to a `float`. You cast it to `int*`, then read through that. Which step is the fault?
  back: The read. The aliasing rule is about accessing an object, not about converting a pointer [basic.lval].
  exercises: [find-the-wrong-cast]

- id: void-same-object
  kind: prints
  program: cards/same-object.cpp
  region: shown
  back: The round trip gives back `&level`, so the write goes to `level` itself.
  exercises: [predict-round-trip]

- id: void-double-as-float
  kind: defined
  program: cards/double-as-float.cpp
  region: shown
  back: A `double` lives there. A pointer cast does not convert it to a `float`, however alike the two types are.
  exercises: [fix-whole-degrees]
