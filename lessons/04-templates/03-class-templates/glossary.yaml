- id: member-template
  term: member template
  definition: >
    A template declared inside a class, such as a constructor that takes any type [temp.mem]. The class itself need not
    be a template.
