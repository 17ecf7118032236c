kind: write
title: Double it
prompt: Return twice `n`.
explanation: Multiply by two.
