#pragma once
#include <string.h>

#define bzero(bytes, size) ((void)memset(bytes, 0, size))
#define bcopy(from, to, size) ((void)memmove(to, from, size))
#define ffs(bits) __builtin_ffs(bits)
