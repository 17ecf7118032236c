kind: predict
title: An awkward sum
prompt: >
  `put` prints one byte as two hexadecimal digits and a space. What does this sketch send?
region: body
wrong:
  - output: 7E 70 0E 7E 7E
    why: The sum is `7E`. Sent bare, it would look like the end of the frame, so it is escaped like any other byte.
  - output: 7E 70 0E 7E
    why: That leaves out the checksum, which comes between the data and the closing marker.
  - output: 7E 0E 70 7D 5E 7E
    why: Byte order applies within a number. The elements of an array are in the same order on every machine.
  - output: 7E 70 0E 7D 7E 7E
    why: After the `7D`, the byte is sent with a bit flipped. `0x7E ^ 0x20` is `0x5E`.
hints:
  - Add `0x70` and `0x0E`. Have you seen that byte before?
explanation: >
  Neither data byte needs escaping, but their sum happens to equal the marker. A sender that forgets to escape its
  checksum works for 254 of the 256 possible sums, which makes for a bug that is hard to catch.
