#pragma once
#include <bits/base.h>

typedef unsigned short fexcept_t;
typedef struct { unsigned __state[8]; } fenv_t;

#define FE_INVALID 1
#define FE_DIVBYZERO 4
#define FE_OVERFLOW 8
#define FE_UNDERFLOW 16
#define FE_INEXACT 32
#define FE_ALL_EXCEPT 61
#define FE_TONEAREST 0
#define FE_DOWNWARD 0x400
#define FE_UPWARD 0x800
#define FE_TOWARDZERO 0xc00

__BEGIN_DECLS
int feclearexcept(int), feraiseexcept(int), fetestexcept(int), fegetround(void), fesetround(int);
int fegetenv(fenv_t *), fesetenv(const fenv_t *);
__END_DECLS
