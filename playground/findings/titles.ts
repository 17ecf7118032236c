import type { FindingKind } from '../../runtime/index.ts';

const TITLES: Partial<Record<FindingKind, string>> = {
  'strict-aliasing': 'Strict aliasing violation',
  'bad-any-cast': 'Bad any_cast',
  'vararg-mismatch': 'Variadic argument mismatch',
  'wrong-type-delete': 'Delete through the wrong type',
  'uninitialized-read': 'Uninitialised read',
  'const-write': 'Write to a constant',
  'unreachable-reached': 'Unreachable code reached',
};

export function titleOf(kind: FindingKind): string {
  return TITLES[kind] ?? kind[0].toUpperCase() + kind.slice(1).replaceAll('-', ' ');
}
