#pragma once
#include <bits/base.h>

__BEGIN_DECLS
void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t), *memset(void *, int, size_t);
void *memchr(const void *, int, size_t);
int memcmp(const void *, const void *, size_t);

size_t strlen(const char *);
char *strcpy(char *, const char *), *strncpy(char *, const char *, size_t);
char *strcat(char *, const char *), *strncat(char *, const char *, size_t);
size_t strxfrm(char *, const char *, size_t);

int strcmp(const char *, const char *), strncmp(const char *, const char *, size_t);
int strcoll(const char *, const char *);

char *strchr(const char *, int), *strrchr(const char *, int);
char *strstr(const char *, const char *), *strpbrk(const char *, const char *);
size_t strspn(const char *, const char *), strcspn(const char *, const char *);
char *strtok(char *, const char *);
char *strerror(int);

#ifdef __POSIX_NAMES
size_t strnlen(const char *, size_t);
char *stpcpy(char *, const char *), *strdup(const char *), *strndup(const char *, size_t);
char *strtok_r(char *, const char *, char **), *strsep(char **, const char *);
int strcasecmp(const char *, const char *), strncasecmp(const char *, const char *, size_t);
#endif
__END_DECLS
