title: Types and bytes
summary: What a type tells the compiler, and how little of it reaches the running program.
