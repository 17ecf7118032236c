#pragma once
#include <wchar.h>

__BEGIN_DECLS
int iswalnum(wint_t), iswalpha(wint_t), iswdigit(wint_t), iswlower(wint_t), iswspace(wint_t), iswupper(wint_t);
wint_t towlower(wint_t), towupper(wint_t);
__END_DECLS
