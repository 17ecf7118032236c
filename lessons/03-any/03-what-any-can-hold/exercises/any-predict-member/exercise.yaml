kind: predict
title: A port inside
prompt: What happens?
region: body
verdicts:
  clean: '`Radio` has no `= delete` of its own, but copying it would mean copying its `Port`.'
  compile-error: A `Radio` cannot be copied, because its `Port` cannot.
  throws: An `any` never finds out at run time that its value cannot be copied. It refuses such a type beforehand.
  undefined: The program never gets as far as running.
hints:
  - What would the copy constructor of `Radio` have to do?
explanation: >
  The copy constructor that the compiler supplies copies each member. If one of them cannot be copied, that
  constructor is deleted too [class.copy.ctor], and `std::any` refuses the type [any.cons].
