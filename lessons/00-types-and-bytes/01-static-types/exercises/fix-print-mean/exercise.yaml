kind: fix
title: The mean that is not there
prompt: >
  `print_mean` should print the mean number of gusts an hour, to one decimal place: 2.5 for 10 gusts in 4 hours.
  Run it, read the finding, and repair it.
hints:
  - What type does `gusts / hours` have, and what type does `%.1f` claim?
  - Convert one side to `double` before you divide.
explanation: >
  `gusts / hours` is an `int`, and `%.1f` tells `printf` to fetch a `double`. Converting `gusts` first repairs both
  things: the division keeps its fraction, and the argument has the type that the format claims.
