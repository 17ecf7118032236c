// Streams over a string.
#include <sstream>
#include <utility>

_LIBCPP_BEGIN_NAMESPACE_STD

stringbuf::basic_stringbuf() : __mode_(ios::in | ios::out) {}
stringbuf::basic_stringbuf(ios::openmode mode) : __mode_(mode) {}
stringbuf::basic_stringbuf(string text, ios::openmode mode) : __mode_(mode) { str(std::move(text)); }
stringbuf::basic_stringbuf(stringbuf&& other) : __mode_(other.__mode_) { swap(other); }
stringbuf::~basic_stringbuf() {}
stringbuf& stringbuf::operator=(stringbuf&& other) { return stringbuf(std::move(other)).swap(*this), *this; }

void stringbuf::swap(stringbuf& other) noexcept {
  __cursors mine = __save(), theirs = other.__save();
  __storage_.swap(other.__storage_);
  std::swap(__mode_, other.__mode_);
  __restore(theirs);
  other.__restore(mine);
}
void swap(stringbuf& left, stringbuf& right) { left.swap(right); }

stringbuf::__cursors stringbuf::__save() const {
  size_t get = __get_.__next - __get_.__begin, put = __put_.__next - __put_.__begin;
  return {get, put, put > __size_ ? put : __size_};
}

void stringbuf::__restore(__cursors cursors) {
  char* text = __storage_.data();
  __size_ = cursors.__size;
  __get_ = __mode_ & ios::in ? __area{text, text + cursors.__get, text + __size_} : __area{};
  __put_ = __mode_ & ios::out ? __area{text, text + cursors.__put, text + __storage_.size()} : __area{};
}

void stringbuf::__make_room(size_t needed) {
  __cursors cursors = __save();
  __storage_.resize(2 * (cursors.__put + needed) + 32);
  __restore(cursors);
}

string_view stringbuf::view() const noexcept { return {__storage_.data(), __save().__size}; }
string stringbuf::str() const& { return string(__storage_.data(), __save().__size); }
string stringbuf::str() && {
  string text = str();
  str(string());
  return text;
}
void stringbuf::str(string text) {
  __storage_ = std::move(text);
  size_t size = __storage_.size();
  __restore({0, __mode_ & (ios::ate | ios::app) ? size : 0, size});
}

int stringbuf::underflow() {
  __restore(__save());
  return __get_.__next != __get_.__end ? static_cast<unsigned char>(*__get_.__next) : EOF;
}

int stringbuf::pbackfail(int character) {
  if (__get_.__next == __get_.__begin) return EOF;
  if (character == EOF) return --__get_.__next, 0;
  if (!(__mode_ & ios::out) && __get_.__next[-1] != static_cast<char>(character)) return EOF;
  *--__get_.__next = static_cast<char>(character);
  return character;
}

int stringbuf::overflow(int character) {
  if (character == EOF) return 0;
  if (!(__mode_ & ios::out)) return EOF;
  if (__put_.__next == __put_.__end) __make_room(1);
  *__put_.__next++ = static_cast<char>(character);
  return character;
}

streamsize stringbuf::xsputn(const char* text, streamsize size) {
  if (!(__mode_ & ios::out) || size <= 0) return 0;
  if (__put_.__end - __put_.__next >= size) {
    __builtin_memmove(__put_.__next, text, size);
    __put_.__next += size;
    return size;
  }
  // The text may lie in the storage that is about to move.
  string copy(text, size);
  __make_room(size);
  return stringbuf::xsputn(copy.data(), size);
}

streampos stringbuf::seekoff(streamoff offset, ios::seekdir from, ios::openmode which) {
  bool get = which & ios::in, put = which & ios::out;
  if ((!get && !put) || (get && put && from == ios::cur)) return -1;
  __cursors cursors = __save();
  offset += from == ios::beg ? 0 : from == ios::end ? cursors.__size : get ? cursors.__get : cursors.__put;
  bool closed = which & ~__mode_ & (ios::in | ios::out);
  if (offset < 0 || offset > static_cast<streamoff>(cursors.__size) || (closed && offset != 0)) return -1;
  if (get) cursors.__get = offset;
  if (put) cursors.__put = offset;
  __restore(cursors);
  return offset;
}
streampos stringbuf::seekpos(streampos position, ios::openmode which) { return seekoff(position, ios::beg, which); }

#define DEFINE_STRING_STREAM(Name, Base, forced, usual)                                                      \
  Name::basic_##Name() : basic_##Name(usual) {}                                                              \
  Name::basic_##Name(openmode mode) : Base(&__text_), __text_(mode | forced) {}                              \
  Name::basic_##Name(const string& text, openmode mode) : Base(&__text_), __text_(text, mode | forced) {}    \
  Name::basic_##Name(Name&& other) : Base(std::move(other)), __text_(std::move(other.__text_)) {             \
    set_rdbuf(&__text_);                                                                                     \
  }                                                                                                          \
  Name::~basic_##Name() {}                                                                                   \
  Name& Name::operator=(Name&& other) { return Base::swap(other), __text_ = std::move(other.__text_), *this; } \
  void Name::swap(Name& other) { Base::swap(other), __text_.swap(other.__text_); }                           \
  void swap(Name& left, Name& right) { left.swap(right); }                                                   \
  stringbuf* Name::rdbuf() const { return const_cast<stringbuf*>(&__text_); }                                \
  string Name::str() const& { return __text_.str(); }                                                        \
  string Name::str() && { return std::move(__text_).str(); }                                                 \
  void Name::str(const string& text) { __text_.str(text); }                                                  \
  string_view Name::view() const noexcept { return __text_.view(); }
DEFINE_STRING_STREAM(istringstream, istream, in, in)
DEFINE_STRING_STREAM(ostringstream, ostream, out, out)
DEFINE_STRING_STREAM(stringstream, iostream, 0, in | out)

_LIBCPP_END_NAMESPACE_STD
