export type { Compilation, Compiled, CompileRequest, Compiler, Diagnostic } from './compiler/compilation.ts';
export { FINDING_KINDS, referencePath, type Finding, type FindingAccess, type FindingKind } from './findings.ts';
export type { RunRequest, RunResult, RunStatus } from './result.ts';
export { defaultTarget, TARGETS, type Language, type Target, type TargetName } from './target.ts';
export type * from './trace/code-report.ts';
export type * from './trace/snapshot.ts';
