- id: serialisation
  term: serialisation
  definition: Turning a value into a sequence of bytes from which it can be rebuilt, later or on another machine.

- id: trivially-copyable
  term: trivially copyable
  definition: >
    Said of a type whose value can be copied by copying its bytes [basic.types.general]. Numbers, enums and pointers
    are. So are arrays and structs of them with no destructor, copying code or virtual functions of their own
    [class.prop]. `std::string` is not.

- id: frame
  term: frame
  definition: >
    On a wire, one message together with the bytes that mark where it starts and ends. Data that looks like a marker is
    escaped: sent as a special byte followed by a disguised form of itself.

- id: checksum
  term: checksum
  definition: >
    A small number worked out from a message's bytes and sent with it. The receiver works it out again, and a
    difference shows that the message was damaged.
