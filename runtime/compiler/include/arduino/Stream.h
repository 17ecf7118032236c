#pragma once
#include <Print.h>

enum LookaheadMode { SKIP_ALL, SKIP_NONE, SKIP_WHITESPACE };

// Input is either there already or will never come, so nothing waits for the timeout.
class Stream : public Print {
public:
  virtual int available() = 0;
  virtual int read() = 0;
  virtual int peek() = 0;

  void setTimeout(unsigned long milliseconds) { _timeout = milliseconds; }
  unsigned long getTimeout() { return _timeout; }

  bool find(char);
  bool find(const char *text);
  bool findUntil(const char *text, const char *terminator);
  long parseInt(LookaheadMode = SKIP_ALL, char ignored = '\1');
  float parseFloat(LookaheadMode = SKIP_ALL, char ignored = '\1');
  size_t readBytes(char *to, size_t count);
  size_t readBytes(uint8_t *to, size_t count);
  size_t readBytesUntil(char terminator, char *to, size_t count);
  size_t readBytesUntil(char terminator, uint8_t *to, size_t count);
  String readString();
  String readStringUntil(char terminator);

protected:
  unsigned long _timeout = 1000;
};
