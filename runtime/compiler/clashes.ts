import type { Language } from '../target.ts';
import type { Report } from './diagnostics.ts';

/**
 * Our headers know more names than a program has asked for: in C++ the module holds every header, and in C they add
 * POSIX's names to ISO's. A program that this could harm is compiled plainly: from the text of the headers that it
 * includes, and in strict C.
 */
export const PLAIN_FLAGS: Partial<Record<Language, string[]>> = { cpp: [], c: ['-std=c17'] };

/** A macro that is meant to change the headers, or a class whose body Clang would take from the module instead. */
const NEEDS_HEADER_TEXT =
  /#[ \t]*define\s+(private|protected|_LIBCPP_\w+)\b|\b(struct|class)\s+(tm|timespec|lconv)\s*[{:]/m;

export function mustCompilePlainly(source: string, language: Language): boolean {
  return language === 'cpp' && NEEDS_HEADER_TEXT.test(source);
}

/** Whether the error may be a clash between a declaration of the reader's and one of the library's. */
export function mayBeClash({ severity, text, place, notes }: Report): boolean {
  if (severity !== 'error') return false;
  const clashes = notes.some((note) => note.text.startsWith('previous') && !(place && note.place));
  return clashes || /\bmodule '/.test(text);
}

/** A C++ function that was emitted under a C name may have been taken for the C library's, and its calls folded. */
export function definesLibraryName(ir: string, source: string, language: Language): boolean {
  return language === 'cpp' && !/extern\s*"C"/.test(source) && /^define [^@\n]*@(?!main\(|_)[a-z]\w*\(/m.test(ir);
}
