// The templates that our headers and libc++'s declare extern.
#include <format>
#include <string>
#include <valarray>

_LIBCPP_BEGIN_NAMESPACE_STD
#define INSTANTIATE(...) template __VA_ARGS__;
__STRING_MEMBERS(INSTANTIATE)
__FORMAT_FUNCTIONS(INSTANTIATE)
template void valarray<size_t>::resize(size_t, size_t);
template string operator+ <char, char_traits<char>, allocator<char>>(const char*, const string&);
_LIBCPP_END_NAMESPACE_STD
