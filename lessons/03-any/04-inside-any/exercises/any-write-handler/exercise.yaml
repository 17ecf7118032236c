kind: write
title: A handler for strings
prompt: >
  Write the handler for a `std::string` on the heap. `Job::copy` returns the address of a new, equal string.
  `Job::destroy` destroys the string and frees it. `Job::get` is for the cast: it returns `value` if `wanted` is the
  `type_info` of `std::string`, and null if not.
hints:
  - Cast `value` to `std::string*` once, at the top. Both `new` and `delete` need the real type.
  - For `Job::get`, compare `wanted` with `typeid(std::string)`.
explanation: >
  Only the handler names `std::string`; its callers pass around a `void*` and a function pointer. Put `T` in place of
  `std::string`, and you have the pattern from which the library has the compiler write all its handlers.
