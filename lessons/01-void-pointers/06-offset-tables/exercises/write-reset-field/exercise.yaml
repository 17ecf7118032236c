kind: write
title: Back to the default
prompt: >
  The menu needs a reset button. Copying a member needs no tag, so these rows hold a size in its place. Write `reset`,
  which copies the one member that `field` describes from `defaults` to `object`. Both point to structs of the same
  type, which may be any trivially copyable one.
hints:
  - The member is at the same offset in both structs. Step to it in each, by bytes.
  - '`std::memcpy(to, from, field.size)` does the rest.'
explanation: >
  Ask what the job needs from the type. Printing needs its meaning, and so a tag. Copying a
  [trivially copyable](term:trivially-copyable) member needs only its size, and `sizeof` keeps that true when the type
  changes.
