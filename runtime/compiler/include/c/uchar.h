#pragma once
#include <bits/base.h>
#include <bits/types/mbstate_t.h>

#ifndef __cplusplus
typedef __CHAR16_TYPE__ char16_t;
typedef __CHAR32_TYPE__ char32_t;
#endif
