kind: why
title: Why offsets?
prompt: Each row could have held a `void*`, such as `&settings.alarm`. What does an offset gain?
options:
  - text: The same table works for every `Settings` object.
    correct: true
    why: An offset describes the type. Add it to the address of the live settings, a draft or the defaults.
  - text: An offset keeps the member's type, which a `void*` loses.
    why: An offset is a plain number, and knows even less. Both need the tag.
  - text: An offset is the same on every machine.
    why: It depends on sizes and padding. On an Uno these three are 0, 2 and 3.
  - text: A `void*` cannot point to a member inside a struct.
    why: A member is an object like any other. `locate` returns just such a pointer.
hints:
  - Suppose that the menu edits a copy of the settings, so that the user can cancel.
explanation: >
  A pointer says where one object's member is. An offset says where that member is in any object of the type, so the
  table can be a constant, written before any such object exists.
