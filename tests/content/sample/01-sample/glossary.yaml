- id: count
  term: count
  definition: How many.
