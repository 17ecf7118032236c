title: Void pointers
summary: Keep the address and drop the type. Now the programmer has to remember it.
