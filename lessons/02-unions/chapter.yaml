title: Unions
summary: Keep the value itself, in room that fits any of a few types. A tag remembers which one it is.
