// cin, cout, cerr and clog. They keep no buffer of their own, so they mix freely with printf and scanf.
#include <cstdio>
#include <istream>
#include <ostream>

namespace standard_streams {
using namespace std;

struct Writer : streambuf {
  FILE** file;
  constexpr explicit Writer(FILE** file) : file(file) {}
  streamsize xsputn(const char* text, streamsize size) override { return fwrite(text, 1, size, *file); }
  int overflow(int character) override { return character == EOF ? 0 : fputc(character, *file); }
  int sync() override { return fflush(*file); }
};

struct Reader : streambuf {
  int last = EOF;
  int uflow() override { return last = fgetc(stdin); }
  int underflow() override {
    int next = fgetc(stdin);
    return next == EOF ? EOF : ungetc(next, stdin);
  }
  int pbackfail(int character) override {
    if (character == EOF) character = last;
    last = EOF;
    return character == EOF ? EOF : ungetc(character, stdin);
  }
};

[[clang::no_destroy]] constinit Reader input;
[[clang::no_destroy]] constinit Writer output(&stdout), errors(&stderr);

// A class with a virtual base cannot have a constexpr constructor, and a real one would run before every program.
// So the four objects are written as constants with the layout that the Itanium C++ ABI gives them: the stream's
// vtable pointer and members, then those of its virtual base. The pointers are the address points of its vtable group.
using Slot = const void*;
extern const Slot ostream_vtable[10] asm("_ZTVNSt3__113basic_ostreamIcNS_11char_traitsIcEEEE");
extern const Slot istream_vtable[10] asm("_ZTVNSt3__113basic_istreamIcNS_11char_traitsIcEEEE");

struct Output {
  const Slot* vtable = ostream_vtable + 3;
  const Slot* base_vtable = ostream_vtable + 8;
  ios_base::__state state;
};
struct Input {
  const Slot* vtable = istream_vtable + 3;
  streamsize count = 0;
  const Slot* base_vtable = istream_vtable + 8;
  ios_base::__state state;
};
static_assert(sizeof(Output) == sizeof(ostream) && sizeof(Input) == sizeof(istream));

extern ostream tied asm("_ZNSt3__14coutE");
constinit Output out asm("_ZNSt3__14coutE"){.state = {&output}};
constinit Output log asm("_ZNSt3__14clogE"){.state = {&errors}};
constinit Output err asm("_ZNSt3__14cerrE"){.state = {&errors, &tied, ios::skipws | ios::dec | ios::unitbuf}};
constinit Input in asm("_ZNSt3__13cinE"){.state = {&input, &tied}};

} // namespace standard_streams
