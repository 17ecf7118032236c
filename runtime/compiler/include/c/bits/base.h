#pragma once
/* What all the C headers share. They only declare: the machine's shims are the C library. */
#ifdef __cplusplus
#define __BEGIN_DECLS extern "C" {
#define __END_DECLS }
#else
#define __BEGIN_DECLS
#define __END_DECLS
#endif

/* ISO C leaves POSIX's names to the program. One that uses them for its own is compiled again, strictly. */
#ifndef __STRICT_ANSI__
#define __POSIX_NAMES
#endif

#define __NORETURN __attribute__((__noreturn__))
#define __FORMAT(family, text, first) __attribute__((__format__(family, text, first)))

#include <stddef.h>
