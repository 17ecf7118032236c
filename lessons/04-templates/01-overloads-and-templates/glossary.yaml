- id: overload
  term: overload
  definition: One of several functions or function templates that share a name in one scope [over.pre].

- id: overload-resolution
  term: overload resolution
  definition: >
    The compiler's choice of the overload that best fits the arguments of a call [over.match]. If none is best, the
    call does not compile.

- id: signature
  term: signature
  definition: >
    What tells one function from another. For an ordinary function it is the name, the parameter types and the
    enclosing namespace, but not the return type [defns.signature].

- id: function-template
  term: function template
  definition: A pattern from which the compiler makes a function for each set of template arguments [temp.fct].

- id: deduction
  term: deduction
  definition: >
    Working out a template's arguments, such as `T`, from the types of the arguments in a call [temp.deduct.call].

- id: instantiation
  term: instantiation
  definition: >
    Making a function, class or variable from a template and its arguments [temp.inst]. This course also uses the word
    for the thing made, such as `larger<int>`, which the standard calls an instantiated specialisation.
