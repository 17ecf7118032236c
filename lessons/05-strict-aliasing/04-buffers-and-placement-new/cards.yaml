- id: buffer-declare
  kind: cloze
  text: A buffer for one `T` is declared `{?alignas(T)?} unsigned char slot[{?sizeof(T)?}];`.
  back: It needs both room and alignment. An array of bytes may otherwise start at any address [basic.align].
  exercises: [buffer-fix-slot]

- id: buffer-placement-new
  kind: concept
  front: What does `new (slot) T()` do that `reinterpret_cast<T*>(slot)` does not?
  back: It creates a `T` there, running its constructor. The cast changes only a pointer's type [basic.life].
  exercises: [buffer-fix-slot]

- id: buffer-destroy
  kind: cloze
  text: After `T* p = new (slot) T();`, destroy the object with `{?p->~T()?}`.
  back: '`delete p` would also try to free the buffer, which did not come from `new` [expr.delete].'
  exercises: [buffer-why-no-delete]

- id: buffer-launder
  kind: concept
  front: When is `std::launder(reinterpret_cast<T*>(slot))` correct?
  back: Only when a `T` already lives in `slot`. It recovers a pointer to that object, and creates nothing [ptr.launder].

- id: buffer-effective-type
  kind: concept
  front: In C, why may you store a `float` in a block from `malloc`, but not in a declared `unsigned char` array?
  back: >
    The block has no declared type, so the store gives it the effective type `float`. The array keeps its declared type
    [C17 6.5p6].
  exercises: [buffer-find-effective-type]

- id: buffer-stale-pointer
  kind: which-line
  program: cards/stale-pointer.cpp
  region: shown
  back: Creating the `float` ended the `int`'s lifetime, so there is no `int` left to read [basic.life].
