kind: fix
title: The log that never closes
prompt: >
  A library hides its `Log` behind a `void*`. Each log should announce that it is closing, and leave no memory behind.
  Repair `close_log`.
hints:
  - Which function made the object, and with what type?
  - Give `delete` a `Log*`.
explanation: >
  With a `Log*`, `delete` knows which destructor to run. This is why a library that hands out a `void*` also hands out
  a function to dispose of it: that function is the place where the type is remembered.
