// Error categories and system_error.
#include <cstring>
#include <ios>
#include <system_error>

_LIBCPP_BEGIN_NAMESPACE_STD

error_category::~error_category() noexcept {}
error_condition error_category::default_error_condition(int value) const noexcept { return {value, *this}; }
bool error_category::equivalent(int value, const error_condition& condition) const noexcept {
  return default_error_condition(value) == condition;
}
bool error_category::equivalent(const error_code& code, int value) const noexcept {
  return code.category() == *this && code.value() == value;
}
string error_code::message() const { return category().message(value()); }
string error_condition::message() const { return category().message(value()); }

namespace {

struct GenericCategory : error_category {
  const char* name() const noexcept override { return "generic"; }
  string message(int value) const override { return strerror(value); }
};

struct SystemCategory : GenericCategory {
  const char* name() const noexcept override { return "system"; }
  error_condition default_error_condition(int value) const noexcept override { return {value, generic_category()}; }
};

struct StreamCategory : error_category {
  const char* name() const noexcept override { return "iostream"; }
  string message(int) const override { return "unspecified iostream_category error"; }
};

template <class Category>
[[clang::no_destroy]] constinit const Category the_category{};

string explain(const error_code& code, string context) {
  if (!code) return context;
  return context.empty() ? code.message() : context + ": " + code.message();
}

} // namespace

const error_category& generic_category() noexcept { return the_category<GenericCategory>; }
const error_category& system_category() noexcept { return the_category<SystemCategory>; }
const error_category& iostream_category() noexcept { return the_category<StreamCategory>; }
error_code make_error_code(io_errc error) noexcept { return {static_cast<int>(error), iostream_category()}; }
error_condition make_error_condition(io_errc error) noexcept { return {static_cast<int>(error), iostream_category()}; }

system_error::system_error(error_code code, const char* context) : runtime_error(explain(code, context)), __ec_(code) {}
system_error::system_error(error_code code, const string& context) : system_error(code, context.c_str()) {}
system_error::system_error(error_code code) : system_error(code, "") {}
system_error::system_error(int value, const error_category& category, const char* context)
    : system_error(error_code(value, category), context) {}
system_error::system_error(int value, const error_category& category, const string& context)
    : system_error(value, category, context.c_str()) {}
system_error::system_error(int value, const error_category& category) : system_error(value, category, "") {}
system_error::~system_error() noexcept {}

void __throw_system_error(int value, const char* context) { throw system_error(value, generic_category(), context); }

_LIBCPP_END_NAMESPACE_STD
