#pragma once
// libc++ lists here the members of std::string that its binary holds. We do not have that binary.
#define _LIBCPP_STRING_COMMON_EXTERN_TEMPLATE_LIST(declare, character)
#define _LIBCPP_STRING_V1_EXTERN_TEMPLATE_LIST(declare, character)
#define _LIBCPP_STRING_UNSTABLE_EXTERN_TEMPLATE_LIST(declare, character)
