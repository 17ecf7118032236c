#pragma once
// The members of std::string that the support library holds, so that no program has to compile them. They are
// constexpr, and Clang emits a copy of an extern inline function too, unless it is marked noinline.
#define _LIBCPP_STRING_V1_EXTERN_TEMPLATE_LIST(declare, character) __STRING_MEMBERS(__EXTERN_NOINLINE)
#define __EXTERN_NOINLINE(...) extern template __attribute__((__noinline__)) __VA_ARGS__;

#define __STRING_MEMBERS(each) \
  each(string::basic_string()) \
  each(string::basic_string(const string&)) \
  each(string::basic_string(string&&)) \
  each(string::basic_string(const char*)) \
  each(string::basic_string(const char*, size_t)) \
  each(string::basic_string(size_t, char)) \
  each(string::~basic_string()) \
  each(void string::__init(const char*, size_t)) \
  each(string& string::operator=(const string&)) \
  each(string& string::operator=(string&&)) \
  each(string& string::operator=(const char*)) \
  each(string& string::assign(const char*, size_t)) \
  each(string& string::operator+=(const string&)) \
  each(string& string::operator+=(const char*)) \
  each(string& string::operator+=(char)) \
  each(string& string::append(const char*)) \
  each(string& string::append(const char*, size_t)) \
  each(string& string::append(size_t, char)) \
  each(string& string::insert(size_t, const char*, size_t)) \
  each(string& string::insert(size_t, size_t, char)) \
  each(string& string::erase(size_t, size_t)) \
  each(string& string::replace(size_t, size_t, const char*, size_t)) \
  each(string string::substr(size_t, size_t) const&) \
  each(void string::push_back(char)) \
  each(void string::pop_back()) \
  each(void string::clear()) \
  each(void string::reserve(size_t)) \
  each(void string::resize(size_t, char)) \
  each(void string::swap(string&)) \
  each(size_t string::size() const) \
  each(bool string::empty() const) \
  each(const char* string::data() const) \
  each(char* string::data()) \
  each(char& string::operator[](size_t)) \
  each(const char& string::operator[](size_t) const) \
  each(string::iterator string::begin()) \
  each(string::iterator string::end()) \
  each(string::const_iterator string::begin() const) \
  each(string::const_iterator string::end() const) \
  each(string::operator string_view() const) \
  each(size_t string::find(char, size_t) const) \
  each(size_t string::find(const char*, size_t) const) \
  each(size_t string::find(const string&, size_t) const) \
  each(int string::compare(const string&) const)
