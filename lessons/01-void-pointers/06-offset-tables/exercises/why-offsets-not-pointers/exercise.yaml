kind: why
title: Why offsets?
prompt: >
  A menu's table has a row for each member of `Settings`, with the member's offset. Each row could have held a `void*`
  instead, such as `&settings.alarm`. What does the offset gain?
options:
  - text: The same table works for every `Settings` object.
    correct: true
    why: An offset describes the type. Add it to the address of the live settings, a draft or the defaults.
  - text: An offset keeps the member's type, which a `void*` loses.
    why: An offset is a plain number, and knows even less. Both need the tag.
  - text: An offset is the same on every machine.
    why: It depends on sizes and padding. The member after an `int` is at 4 on a PC, and at 2 on an Uno.
  - text: A `void*` cannot point to a member inside a struct.
    why: A member is an object like any other, so a `void*` can hold its address.
hints:
  - Suppose that the menu edits a copy of the settings, so that the user can cancel.
explanation: >
  A pointer says where one object's member is. An offset says where that member is in any object of the type, so the
  table can be a constant, written before any such object exists.
