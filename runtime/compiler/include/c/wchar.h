#pragma once
#include <bits/types/mbstate_t.h>
#include <stdint.h>
#include <stdio.h>

typedef __WINT_TYPE__ wint_t;

#define WEOF ((wint_t)-1)

__BEGIN_DECLS
size_t wcslen(const wchar_t *);
int wcscmp(const wchar_t *, const wchar_t *);
wchar_t *wcscpy(wchar_t *, const wchar_t *), *wcscat(wchar_t *, const wchar_t *);
int wprintf(const wchar_t *, ...), fwprintf(FILE *, const wchar_t *, ...);
int swprintf(wchar_t *, size_t, const wchar_t *, ...), wscanf(const wchar_t *, ...);
wint_t putwchar(wchar_t), getwchar(void);
__END_DECLS
