kind: predict
title: A copy and a reference
prompt: What does this print?
region: body
wrong:
  - output: 11 11 101
    why: That would be so if `backup` shared its value with `count`. It got an `int` of its own when it was made.
  - output: 111 1 111
    why: '`copy` is an ordinary `int`, copied out of the `any`. Adding 100 to it does not reach the contained value.'
  - output: 1 1 101
    why: A cast to `int&` refers to the contained value itself, so adding 10 through `inside` does change it.
  - output: 11 1 111
    why: '`copy` was taken before the 10 was added, and is not tied to `count`. Only the reference is.'
hints:
  - Count the `int` objects. Which of the four names is not a new one?
explanation: >
  There are three `int`s: one in `count`, one in `backup`, and `copy`. The reference `inside` is another name for the
  first, so only the 10 reaches it.
