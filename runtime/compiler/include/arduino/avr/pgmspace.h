#pragma once
// Flash and RAM are one memory here, so each function is its plain twin.
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define PROGMEM
#define PGM_P const char *
#define PGM_VOID_P const void *
#define PSTR(text) (static_cast<const char *>(text))

// On the board these are instructions that copy bytes, whatever type lives there.
template <class Value>
Value __read_flash(const void *address) {
  Value value;
  __builtin_memcpy(&value, address, sizeof value);
  return value;
}
#define pgm_read_byte(address) __read_flash<uint8_t>((const void *)(address))
#define pgm_read_byte_near pgm_read_byte
#define pgm_read_word(address) __read_flash<uint16_t>((const void *)(address))
#define pgm_read_word_near pgm_read_word
#define pgm_read_dword(address) __read_flash<uint32_t>((const void *)(address))
#define pgm_read_dword_near pgm_read_dword
#define pgm_read_float(address) __read_flash<float>((const void *)(address))
#define pgm_read_float_near pgm_read_float
#define pgm_read_ptr(address) __read_flash<void *>((const void *)(address))
#define pgm_read_ptr_near pgm_read_ptr

#define memcpy_P memcpy
#define memcmp_P memcmp
#define memchr_P memchr
#define strlen_P strlen
#define strnlen_P strnlen
#define strcpy_P strcpy
#define strncpy_P strncpy
#define strlcpy_P strlcpy
#define strcat_P strcat
#define strncat_P strncat
#define strcmp_P strcmp
#define strncmp_P strncmp
#define strcasecmp_P strcasecmp
#define strncasecmp_P strncasecmp
#define strchr_P strchr
#define strrchr_P strrchr
#define strstr_P strstr
#define printf_P printf
#define sprintf_P sprintf
#define snprintf_P snprintf
#define vsnprintf_P vsnprintf
#define sscanf_P sscanf
