#pragma once
#include <bits/base.h>

typedef struct { long __saved[25]; } jmp_buf[1];

__BEGIN_DECLS
__attribute__((__returns_twice__)) int setjmp(jmp_buf);
__NORETURN void longjmp(jmp_buf, int);
__END_DECLS
#define setjmp setjmp
