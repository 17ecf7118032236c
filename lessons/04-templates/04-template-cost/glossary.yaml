- id: linker
  term: linker
  definition: The tool that joins a program's separately compiled files and libraries, and gives each function its address.

- id: identical-code-folding
  term: identical code folding
  definition: >
    An optional optimization that keeps one copy of different functions whose instructions are the same. Some linkers
    offer it; the standard does not require it.

- id: thin-template
  term: thin template
  definition: >
    A small template that deals with the type, and passes the work to ordinary code that all types share, often through
    a `void*` and a size.
