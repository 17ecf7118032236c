#pragma once
#include <bits/base.h>

__BEGIN_DECLS
__NORETURN void __assert_fail(const char *, const char *, unsigned, const char *);
__END_DECLS
