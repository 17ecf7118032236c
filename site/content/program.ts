/** A program file, with the `//!` directives and trailing markers that say how to run it and what it should do. */
import { extname } from 'node:path';
import { FINDING_KINDS, TARGETS, type Language, type RunRequest, type TargetName } from '../../runtime/index.ts';
import { ContentError, readText } from './problems.ts';

const OPTIMIZER_BUILDS = {
  '-O0': {},
  '-O2': { optimize: true },
  '-fno-strict-aliasing': { optimize: true, strictAliasing: false },
} as const;

/** A way to build a program other than its own: for another target, or optimised. */
export type Build = TargetName | keyof typeof OPTIMIZER_BUILDS;

export const BUILDS = [...Object.keys(TARGETS), ...Object.keys(OPTIMIZER_BUILDS)] as Build[];

export interface Expectation {
  what: 'finding' | 'error' | 'prints' | 'exit';
  text: string;
  /** The one build that it is about. */
  on?: Build;
  /** In the program as the reader sees it. */
  line: number;
}

export type LineRange = [first: number, last: number];

export interface Program {
  file: string;
  /** Its source has no directives or markers. */
  request: RunRequest;
  expectations: Expectation[];
  regions: Map<string, LineRange[]>;
  /** Named moments for memory pictures: just before each line runs. */
  moments: Map<string, number>;
  /** The file's own number for each of the source's lines. */
  fileLines: number[];
}

export const LANGUAGE_OF_ENDING: Record<string, Language> = { '.cpp': 'cpp', '.c': 'c', '.ino': 'arduino' };

const DIRECTIVE = /^\s*\/\/! *(\w+)(?: on (\S+))?(?:: ?(.*))?$/;
const MARKER = /\s*\/\/ *(finding|error)(?: on (\S+))?: *(.*)$/;

export function oneOf<Name extends string>(names: readonly Name[], name: string, what: string): Name {
  if (names.includes(name as Name)) return name as Name;
  throw new Error(`there is no ${what} "${name}"${names.length ? `; there are: ${names.join(', ')}` : ''}`);
}

export function parseProgram(file: string, text: string): Program {
  const language = LANGUAGE_OF_ENDING[extname(file)];
  if (!language) throw new ContentError(file, 'a program ends in .cpp, .c or .ino');
  const request: RunRequest = { source: '', language };
  const program: Program = { file, request, expectations: [], regions: new Map(), moments: new Map(), fileLines: [] };
  const lines: string[] = [];
  const open: LineRange[] = [];

  function expect(what: Expectation['what'], on: string | undefined, text: string): void {
    program.expectations.push({ what, text, on: on ? oneOf(BUILDS, on, 'build') : undefined, line: lines.length + 1 });
  }

  function obey([, name, on, value = '']: string[]): void {
    const next = lines.length + 1;
    switch (name) {
      case 'target':
        request.target = oneOf(Object.keys(TARGETS) as TargetName[], value.trim(), 'target');
        break;
      case 'optimize':
        request.optimize = true;
        break;
      case 'stdin':
        request.stdin = `${request.stdin ?? ''}${value}\n`;
        break;
      case 'prints':
      case 'exit':
        expect(name, on, value.trim());
        break;
      case 'moment':
        program.moments.set(value.trim(), next);
        break;
      case 'region':
        open.push([next, next]);
        program.regions.set(value.trim(), [...(program.regions.get(value.trim()) ?? []), open.at(-1)!]);
        break;
      case 'end':
        if (open.length === 0) throw new Error('no region is open here');
        open.pop()![1] = lines.length;
        break;
      default:
        throw new Error('a directive is one of: target, optimize, stdin, prints, exit, moment, region, end');
    }
  }

  function keep(line: string, fileLine: number): void {
    const [, what, on, value] = MARKER.exec(line) ?? [];
    if (what === 'error') expect(what, on, value.trim());
    if (what === 'finding') {
      for (const kind of value.split(',')) expect(what, on, oneOf(FINDING_KINDS, kind.trim(), 'kind of finding'));
    }
    // Directives at the top may be set off by a blank line, which goes with them.
    if (lines.length === 0 && line.trim() === '') return;
    lines.push(line.replace(MARKER, ''));
    program.fileLines.push(fileLine);
  }

  for (const [index, line] of text.trimEnd().split('\n').entries()) {
    try {
      if (/^\s*\/\/!/.test(line)) obey(DIRECTIVE.exec(line) ?? []);
      else if (line.includes('//!')) throw new Error('a directive stands on a line of its own');
      else keep(line, index + 1);
    } catch (error) {
      throw new ContentError(file, (error as Error).message, index + 1);
    }
  }
  if (open.length > 0) throw new ContentError(file, 'this region has no "//! end"', program.fileLines[open[0][0] - 1]);
  request.source = `${lines.join('\n').trimEnd()}\n`;
  return program;
}

export function readProgram(file: string): Program {
  return parseProgram(file, readText(file));
}

export function shownLines(program: Program, region?: string): LineRange[] | undefined {
  if (region === undefined) return undefined;
  return program.regions.get(oneOf([...program.regions.keys()], region, `region of ${program.file} named`));
}

export function requestOf({ request }: Program, build?: Build): RunRequest {
  if (!build) return request;
  if (build in TARGETS) return { ...request, target: build as TargetName };
  return { ...request, optimize: undefined, ...OPTIMIZER_BUILDS[build as keyof typeof OPTIMIZER_BUILDS] };
}
