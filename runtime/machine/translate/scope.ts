import type { Declarations } from './declarations.ts';
import type { Facts } from './facts.ts';
import type { Locals } from './locals.ts';
import type { Steps } from './steps.ts';
import type { Translation } from './translation.ts';
import type { UnionPaths } from './union-paths.ts';

/** A translation, with the analyses that its memory accesses and calls draw on. */
export interface Scope {
  t: Translation;
  locals: Locals;
  unions: UnionPaths;
  facts: Facts;
  /** Only with an observer. */
  steps: Steps | undefined;
  declarations: Declarations | undefined;
}
