// The base of all stream buffers.
#include <streambuf>
#include <utility>

_LIBCPP_BEGIN_NAMESPACE_STD

streambuf::~basic_streambuf() {}
void streambuf::swap(streambuf& other) {
  std::swap(__get_, other.__get_);
  std::swap(__put_, other.__put_);
}

streambuf* streambuf::pubsetbuf(char* storage, streamsize size) { return setbuf(storage, size); }
streampos streambuf::pubseekoff(streamoff offset, ios::seekdir from, ios::openmode which) {
  return seekoff(offset, from, which);
}
streampos streambuf::pubseekpos(streampos position, ios::openmode which) { return seekpos(position, which); }
int streambuf::pubsync() { return sync(); }

streamsize streambuf::in_avail() { return __get_.__next != __get_.__end ? __get_.__end - __get_.__next : showmanyc(); }
int streambuf::sgetc() {
  return __get_.__next != __get_.__end ? static_cast<unsigned char>(*__get_.__next) : underflow();
}
int streambuf::sbumpc() {
  return __get_.__next != __get_.__end ? static_cast<unsigned char>(*__get_.__next++) : uflow();
}
int streambuf::snextc() { return sbumpc() == EOF ? EOF : sgetc(); }
streamsize streambuf::sgetn(char* text, streamsize size) { return xsgetn(text, size); }
int streambuf::sungetc() {
  return __get_.__next != __get_.__begin ? static_cast<unsigned char>(*--__get_.__next) : pbackfail();
}
int streambuf::sputbackc(char character) {
  bool matches = __get_.__next != __get_.__begin && __get_.__next[-1] == character;
  return matches ? sungetc() : pbackfail(static_cast<unsigned char>(character));
}
int streambuf::sputc(char character) {
  if (__put_.__next == __put_.__end) return overflow(static_cast<unsigned char>(character));
  return static_cast<unsigned char>(*__put_.__next++ = character);
}
streamsize streambuf::sputn(const char* text, streamsize size) { return xsputn(text, size); }

char* streambuf::eback() const { return __get_.__begin; }
char* streambuf::gptr() const { return __get_.__next; }
char* streambuf::egptr() const { return __get_.__end; }
void streambuf::gbump(int count) { __get_.__next += count; }
void streambuf::setg(char* begin, char* next, char* end) { __get_ = {begin, next, end}; }
char* streambuf::pbase() const { return __put_.__begin; }
char* streambuf::pptr() const { return __put_.__next; }
char* streambuf::epptr() const { return __put_.__end; }
void streambuf::pbump(int count) { __put_.__next += count; }
void streambuf::setp(char* begin, char* end) { __put_ = {begin, begin, end}; }

streambuf* streambuf::setbuf(char*, streamsize) { return this; }
streampos streambuf::seekoff(streamoff, ios::seekdir, ios::openmode) { return -1; }
streampos streambuf::seekpos(streampos, ios::openmode) { return -1; }
int streambuf::sync() { return 0; }
streamsize streambuf::showmanyc() { return 0; }
int streambuf::underflow() { return EOF; }
int streambuf::uflow() { return underflow() == EOF ? EOF : static_cast<unsigned char>(*__get_.__next++); }
int streambuf::pbackfail(int) { return EOF; }
int streambuf::overflow(int) { return EOF; }

streamsize streambuf::xsgetn(char* text, streamsize size) {
  streamsize count = 0;
  for (int next; count < size && (next = sbumpc()) != EOF;) text[count++] = static_cast<char>(next);
  return count;
}
streamsize streambuf::xsputn(const char* text, streamsize size) {
  streamsize count = 0;
  while (count < size && sputc(text[count]) != EOF) ++count;
  return count;
}

_LIBCPP_END_NAMESPACE_STD
