import { codeOnly } from '../../exercises/checks/source-text.ts';

/**
 * The checks run in the answer's own program, and report through `printf`. These are the known ways to take its place,
 * or to read the marks on their reports. Honest answers have little use for any of them.
 */
const MEANS: [what: string, pattern: RegExp][] = [
  ['a `printf` of its own', /\bprintf\b(?!\s*\()|\bprintf\s*\([^;"{]*(?:\.\.\.|\)\s*\{)/],
  ['a way to rename a function', /\b(?:_*asm_*|redefine_extname)\b|##|%:%:/],
  ['its own source text', /__(?:BASE_)?FILE(?:_NAME)?__|\bembed\b|main\.c|sketch\.ino/],
];

/** What an answer uses, and its starter does not, that could have fooled the checks. It is a hint, and no proof. */
export function meansOfTampering(answer: string, starter: string): string | undefined {
  const [theirs, given] = [answer, starter].map((source) => codeOnly(source).replace(/using\s+std::printf\s*;/g, ''));
  return MEANS.find(([, pattern]) => pattern.test(theirs) && !pattern.test(given))?.[0];
}
