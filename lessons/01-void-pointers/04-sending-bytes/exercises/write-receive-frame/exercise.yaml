kind: write
title: The other end of the cable
prompt: >
  The PC has dropped the markers and undone the escaping, which leaves `length` bytes in `frame`: the data, and then
  the checksum. Write `receive`. If there are exactly `size` bytes of data and the checksum is right, copy the data to
  `out` and return `true`. Otherwise return `false`, and leave `out` alone.
hints:
  - Test the length first. A good frame has `size + 1` bytes.
  - Add the data up in an `unsigned char`, which keeps only the low eight bits, and compare with the last byte.
  - Only when both tests pass, `std::memcpy` the data to `out`.
explanation: >
  `receive` never learns the type. The caller supplies an object of the right one, and `memcpy` fills in its bytes.
  The length comes from outside and cannot be trusted, so it is tested before anything is read or written.
