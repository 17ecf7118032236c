- id: send-address-and-size
  kind: concept
  front: You send a struct to another machine as `sizeof` bytes from its address. What can go wrong?
  back: >
    The type may not be trivially copyable [basic.types.general]. Even if it is, its pointers mean nothing there, and
    sizes, padding and byte order may differ.
  exercises: [why-pointer-does-not-travel]

- id: send-trivially-copyable
  kind: cloze
  text: Copying an object's bytes is sure to copy its value only if its type is {?trivially copyable?}.
  back: An `int` is, and so is a plain struct of them. A `std::string` is not [basic.types.general].

- id: send-why-escape
  kind: concept
  front: A frame starts and ends with a marker byte. Why must its contents be escaped?
  back: The data, or the checksum, may happen to equal the marker, and the receiver would end the frame there.
  exercises: [predict-escaped-checksum, write-receive-frame]

- id: send-checksum-limits
  kind: cloze
  text: A checksum tells the receiver that the bytes were probably not {?damaged?}. It says nothing about their {?type?}.
  exercises: [write-receive-frame]

- id: send-bytes-and-back
  kind: defined
  program: cards/bytes-and-back.cpp
  region: shown
  back: A `float` is trivially copyable, so its bytes can go out to an array and back into a `float` [basic.types.general].

- id: send-pointer-member
  kind: prints
  program: cards/pointer-member.cpp
  region: shown
  back: The bytes of a `Note` are an address. The text was not copied, so both notes lead to the one array.
  exercises: [why-pointer-does-not-travel]
