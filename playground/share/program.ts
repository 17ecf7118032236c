/** A program with its settings, as share links and drafts store it. */
import type { Language, RunRequest, TargetName } from '../../runtime/index.ts';

export const LANGUAGE_NAMES: Record<Language, string> = { cpp: 'C++23', c: 'C17', arduino: 'Arduino' };
export const TARGET_NAMES: Record<TargetName, string> = {
  'x86-64': 'x86-64',
  arm32: 'ARM, 32-bit',
  ppc64: 'PowerPC, big-endian',
  avr: 'AVR (Uno)',
};

/** Leaves defaults out, so that equal programs have equal fields. */
export function storedFields({ source, language, target, stdin, optimize, strictAliasing }: RunRequest): RunRequest {
  return {
    source,
    language,
    target,
    stdin: stdin || undefined,
    optimize: optimize || undefined,
    strictAliasing: strictAliasing === false ? false : undefined,
  };
}

export function sameProgram(one: RunRequest, other: RunRequest): boolean {
  return JSON.stringify(storedFields(one)) === JSON.stringify(storedFields(other));
}

/** Undefined unless `value` is a program. Unknown fields are dropped. */
export function parseProgram(value: unknown): RunRequest | undefined {
  const { source, language, target, stdin = '', optimize = false, strictAliasing = true } = Object(value);
  const isKeyOf = (names: object, key: unknown): boolean => typeof key === 'string' && Object.hasOwn(names, key);
  const valid =
    typeof source === 'string' &&
    isKeyOf(LANGUAGE_NAMES, language) &&
    (target === undefined || isKeyOf(TARGET_NAMES, target)) &&
    typeof stdin === 'string' &&
    typeof optimize === 'boolean' &&
    typeof strictAliasing === 'boolean';
  return valid ? storedFields({ source, language, target, stdin, optimize, strictAliasing }) : undefined;
}

export type Build = Pick<RunRequest, 'optimize' | 'strictAliasing'>;

export const BUILDS: Build[] = [
  { optimize: false, strictAliasing: true },
  { optimize: true, strictAliasing: true },
  { optimize: true, strictAliasing: false },
];

export function buildName({ optimize, strictAliasing }: Build): string {
  if (!optimize) return 'Unoptimised';
  return strictAliasing === false ? '-O2 -fno-strict-aliasing' : '-O2';
}
