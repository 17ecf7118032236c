kind: fix
title: Two kinds of text
prompt: >
  `text_of` should return a setting's text, whether it was stored as a `std::string` or as a string literal. For
  anything else, or nothing at all, it should return `"?"`. Repair it so that no cast ever throws.
hints:
  - What type does the `any` hold in the second call? Which form of the cast lets you try one type, then another?
  - '`std::any_cast<const char*>(&setting)` gives a pointer to the stored pointer. `auto` saves you spelling its type.'
explanation: >
  No single cast accepts both types, so try each with the pointer form. Once the `const char*` is out of the `any`,
  the ordinary conversion to `std::string` is available again.
