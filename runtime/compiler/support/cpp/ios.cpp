// A stream's state and format, and the manipulators that change them.
#include <cstdlib>
#include <iomanip>
#include <ios>
#include <utility>

_LIBCPP_BEGIN_NAMESPACE_STD

ios_base::failure::failure(const string& message, const error_code& code) : system_error(code, message) {}
ios_base::failure::failure(const char* message, const error_code& code) : system_error(code, message) {}
ios_base::failure::~failure() {}

// One list holds both the iword and pword slots and the callbacks, newest first.
struct ios_base::__extensions {
  __extensions* next;
  int index;
  event_callback callback = nullptr;
  long number = 0;
  void* pointer = nullptr;

  static __extensions& slot(__extensions*& list, int index) {
    for (__extensions* entry = list; entry; entry = entry->next)
      if (!entry->callback && entry->index == index) return *entry;
    return *(list = new __extensions{list, index});
  }
  static __extensions* clone(const __extensions* list) {
    return list ? new __extensions{clone(list->next), list->index, list->callback, list->number, list->pointer}
                : nullptr;
  }
  ~__extensions() { delete next; }
};

ios_base::ios_base() {}
ios_base::~ios_base() {
  __notify(erase_event);
  delete __state_.__extra;
}

void ios_base::__notify(event what) {
  for (__extensions* entry = __state_.__extra; entry; entry = entry->next)
    if (entry->callback) entry->callback(what, *this, entry->index);
}

int ios_base::xalloc() {
  static constinit int next = 0;
  return next++;
}
long& ios_base::iword(int index) { return __extensions::slot(__state_.__extra, index).number; }
void*& ios_base::pword(int index) { return __extensions::slot(__state_.__extra, index).pointer; }
void ios_base::register_callback(event_callback callback, int index) {
  __state_.__extra = new __extensions{__state_.__extra, index, callback};
}

// The standard streams always go straight through stdio.
bool ios_base::sync_with_stdio(bool wanted) {
  static constinit bool asked = true;
  return std::exchange(asked, wanted);
}

#define DEFINE_PROPERTY(Class, Type, name, field)     \
  Type Class::name() const { return __state_.field; } \
  Type Class::name(Type value) {                      \
    Type previous = __state_.field;                   \
    __state_.field = value;                           \
    return previous;                                  \
  }
DEFINE_PROPERTY(ios_base, ios_base::fmtflags, flags, __flags)
DEFINE_PROPERTY(ios_base, streamsize, precision, __precision)
DEFINE_PROPERTY(ios_base, streamsize, width, __width)
DEFINE_PROPERTY(ios, char, fill, __fill)
DEFINE_PROPERTY(ios, ostream*, tie, __tied)

ios_base::fmtflags ios_base::setf(fmtflags set) { return flags(__state_.__flags | set); }
ios_base::fmtflags ios_base::setf(fmtflags set, fmtflags mask) {
  return flags((__state_.__flags & ~mask) | (set & mask));
}
void ios_base::unsetf(fmtflags mask) { __state_.__flags &= ~mask; }

void ios_base::__fail_with_current_exception(iostate error) {
  __state_.__errors |= error;
  if (__state_.__throwing & error) throw;
}

ios::basic_ios() {}
ios::basic_ios(streambuf* buffer) { init(buffer); }
ios::~basic_ios() {}
void ios::init(streambuf* buffer) {
  __state_.__buffer = buffer;
  __state_.__errors = buffer ? goodbit : badbit;
}

ios::operator bool() const { return !(__state_.__errors & (failbit | badbit)); }
bool ios::operator!() const { return __state_.__errors & (failbit | badbit); }
bool ios::fail() const { return !*this; }
bool ios::good() const { return __state_.__errors == goodbit; }
bool ios::eof() const { return __state_.__errors & eofbit; }
bool ios::bad() const { return __state_.__errors & badbit; }
ios::iostate ios::rdstate() const { return __state_.__errors; }
void ios::setstate(iostate errors) { clear(__state_.__errors | errors); }
void ios::clear(iostate errors) {
  __state_.__errors = __state_.__buffer ? errors : errors | badbit;
  if (__state_.__errors & __state_.__throwing) throw failure("ios_base::clear");
}
ios::iostate ios::exceptions() const { return __state_.__throwing; }
void ios::exceptions(iostate errors) {
  __state_.__throwing = errors;
  clear(__state_.__errors);
}

streambuf* ios::rdbuf() const { return __state_.__buffer; }
streambuf* ios::rdbuf(streambuf* buffer) {
  streambuf* previous = std::exchange(__state_.__buffer, buffer);
  clear();
  return previous;
}
void ios::set_rdbuf(streambuf* buffer) { __state_.__buffer = buffer; }
char ios::narrow(char character, char) const { return character; }
char ios::widen(char character) const { return character; }

ios& ios::copyfmt(const ios& other) {
  if (this == &other) return *this;
  __notify(erase_event);
  __state previous = std::exchange(__state_, other.__state_);
  delete previous.__extra;
  __state_.__extra = __extensions::clone(other.__state_.__extra);
  __state_.__buffer = previous.__buffer;
  __state_.__errors = previous.__errors;
  __notify(copyfmt_event);
  exceptions(other.exceptions());
  return *this;
}

void ios::move(ios&& other) { move(other); }
void ios::move(ios& other) {
  __state_ = other.__state_;
  __state_.__buffer = nullptr;
  other.__state_.__tied = nullptr;
  other.__state_.__extra = nullptr;
}
void ios::swap(ios& other) noexcept {
  std::swap(__state_, other.__state_);
  std::swap(__state_.__buffer, other.__state_.__buffer);
}

#define DEFINE_MANIPULATOR(name, set, mask) \
  ios_base& name(ios_base& stream) { return stream.setf(set, ios_base::mask), stream; }
#define DEFINE_CHOICE(name, field) DEFINE_MANIPULATOR(name, ios_base::name, field)
#define DEFINE_SWITCH(name) DEFINE_CHOICE(name, name) DEFINE_MANIPULATOR(no##name, 0, name)
DEFINE_SWITCH(boolalpha) DEFINE_SWITCH(showbase) DEFINE_SWITCH(showpoint) DEFINE_SWITCH(showpos)
DEFINE_SWITCH(skipws) DEFINE_SWITCH(uppercase) DEFINE_SWITCH(unitbuf)
DEFINE_CHOICE(internal, adjustfield) DEFINE_CHOICE(left, adjustfield) DEFINE_CHOICE(right, adjustfield)
DEFINE_CHOICE(dec, basefield) DEFINE_CHOICE(hex, basefield) DEFINE_CHOICE(oct, basefield)
DEFINE_CHOICE(fixed, floatfield) DEFINE_CHOICE(scientific, floatfield)
DEFINE_MANIPULATOR(hexfloat, ios_base::floatfield, floatfield) DEFINE_MANIPULATOR(defaultfloat, 0, floatfield)

ostream& operator<<(ostream& stream, const __format_change& change) {
  return change.__apply(stream, change.__argument), stream;
}
istream& operator>>(istream& stream, const __format_change& change) {
  return change.__apply(stream, change.__argument), stream;
}

#define FORMAT_CHANGE(call) {[](ios& stream, int value) { stream.call; }, static_cast<int>(value)}
__format_change resetiosflags(ios_base::fmtflags value) { return FORMAT_CHANGE(unsetf(value)); }
__format_change setiosflags(ios_base::fmtflags value) { return FORMAT_CHANGE(setf(value)); }
__format_change setprecision(int value) { return FORMAT_CHANGE(precision(value)); }
__format_change setw(int value) { return FORMAT_CHANGE(width(value)); }
template <>
__format_change setfill(char value) { return FORMAT_CHANGE(fill(static_cast<char>(value))); }
__format_change setbase(int base) {
  ios::fmtflags value = base == 8 ? ios::oct : base == 10 ? ios::dec : base == 16 ? ios::hex : 0;
  return FORMAT_CHANGE(setf(value, ios::basefield));
}

_LIBCPP_END_NAMESPACE_STD
