#pragma once
#include <math.h>

#define complex _Complex
#define _Complex_I (__extension__ 1.0iF)
#define I _Complex_I
#define CMPLX(x, y) __builtin_complex((double)(x), (double)(y))
#define CMPLXF(x, y) __builtin_complex((float)(x), (float)(y))
#define CMPLXL(x, y) __builtin_complex((long double)(x), (long double)(y))

#define __COMPLEX_FUNCTIONS(T, s)                                                                         \
  T creal##s(T complex), cimag##s(T complex), cabs##s(T complex), carg##s(T complex);                     \
  T complex conj##s(T complex), cproj##s(T complex), csqrt##s(T complex), cpow##s(T complex, T complex);  \
  T complex cexp##s(T complex), clog##s(T complex), csin##s(T complex), ccos##s(T complex);               \
  T complex ctan##s(T complex), casin##s(T complex), cacos##s(T complex), catan##s(T complex);            \
  T complex csinh##s(T complex), ccosh##s(T complex), ctanh##s(T complex);                                \
  T complex casinh##s(T complex), cacosh##s(T complex), catanh##s(T complex);

__COMPLEX_FUNCTIONS(double, )
__COMPLEX_FUNCTIONS(float, f)
__COMPLEX_FUNCTIONS(long double, l)
#undef __COMPLEX_FUNCTIONS
