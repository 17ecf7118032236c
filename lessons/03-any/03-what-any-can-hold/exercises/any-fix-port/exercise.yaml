kind: fix
title: Keep the port open
prompt: >
  `open_port` should return an `any` that keeps a port open until the last copy of that `any` is gone, and `number_of`
  should read the port's number from it. At present the port is closed before anyone can use it. Repair both
  functions, and leave `Port` as it is.
hints:
  - The `any` cannot hold the `Port`, and a plain pointer keeps nothing alive. What can be copied, and also owns?
  - Return `std::make_shared<Port>(number)`. The cast in `number_of` must then name exactly that pointer's type.
explanation: >
  A `std::shared_ptr<Port>` can be copied though a `Port` cannot, so the `any` accepts it. Each copy of the `any` is
  one more owner, and the last closes the port. With a plain `new Port`, nothing ever would: an `any` destroys the
  pointer that it holds, not the pointer's target.
