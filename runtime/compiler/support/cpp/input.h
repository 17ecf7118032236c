#pragma once
#include <istream>

namespace streams {

inline bool is_space(int character) { return character == ' ' || (character >= '\t' && character <= '\r'); }
inline std::ios::iostate eof_if(int character) { return character == EOF ? std::ios::eofbit : std::ios::goodbit; }
inline std::ios::iostate fail_if(bool failed) { return failed ? std::ios::failbit : std::ios::goodbit; }

// The frame of every input function. `read` gives the errors that it met. The result says whether it was called.
template <class Read>
bool input(std::istream& stream, bool keep_space, Read read) {
  if (!std::istream::sentry(stream, keep_space)) return false;
  std::ios::iostate errors = std::ios::goodbit;
  try {
    errors = read(*stream.__state_.__buffer);
  } catch (...) {
    stream.__fail_with_current_exception();
  }
  if (errors) stream.setstate(errors);
  return true;
}

template <class Read>
std::istream& formatted(std::istream& stream, Read read) {
  return input(stream, false, read), stream;
}

template <class Read>
std::istream& unformatted(std::istream& stream, Read read) {
  return input(stream, true, read), stream;
}

} // namespace streams
