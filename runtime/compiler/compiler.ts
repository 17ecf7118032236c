import { libraryAsset, type Assets } from './assets.ts';
import { definesLibraryName, mayBeClash, mustCompilePlainly, PLAIN_FLAGS } from './clashes.ts';
import type { Clang, ClangRun } from './clang.ts';
import type { Compilation, CompileRequest, Compiler, NotCompiled } from './compilation.ts';
import { parseReports, readableLog, toDiagnostics, type Report } from './diagnostics.ts';
import { explainFailure, missingEntry, nameLookalikes } from './explain.ts';
import { treeOf, type Tree } from './files.ts';
import { commonFlags, FILE_NAMES, FLAG_FILES, importFlags, MARK_MEMBERS, programFlags } from './flags.ts';
import { CUT_SHORT, LIMITS, SHALLOW_TEMPLATES, SOURCE_TOO_LARGE } from './limits.ts';
import { suggestIncludes } from './missing-includes.ts';
import { SYNTAX_TREE_FLAGS, withPrototypes } from './sketch.ts';
import { includedHeaders, tooLargeForTarget } from './unsupported.ts';
import { Workspace } from './workspace.ts';

interface Attempt extends ClangRun {
  ir: string;
  reports: Report[];
}

interface Options {
  plain: boolean;
  markMembers: boolean;
  extraFlags?: string[];
}

export function createCompiler(assets: Assets): Compiler {
  const workspace = new Workspace(assets);
  return { compile: (request) => compile(workspace, request) };
}

async function compile(workspace: Workspace, request: CompileRequest): Promise<Compilation> {
  const { source, language } = request;
  if (new TextEncoder().encode(source).length > LIMITS.sourceBytes) {
    return { status: 'limit', message: SOURCE_TOO_LARGE, diagnostics: [], log: '' };
  }
  const tooLarge = tooLargeForTarget(request);
  if (tooLarge) return { status: 'unsupported', message: tooLarge, diagnostics: [], log: '' };

  const library = libraryAsset(request);
  const [clang, headers, module, libraries] = await Promise.all([
    workspace.clang(),
    workspace.headers(request),
    workspace.module(request),
    Promise.all(library ? [workspace.text(library)] : []),
  ]);

  const fileName = FILE_NAMES[language];
  const text = language === 'arduino' ? await declareFunctions(clang, headers, request) : source;
  const attempt = async ({ plain, markMembers, extraFlags = [] }: Options): Promise<Attempt> => {
    const flags = [
      ...programFlags(request),
      ...(plain ? PLAIN_FLAGS[language]! : importFlags(request)),
      ...(markMembers ? MARK_MEMBERS.flags : []),
      ...extraFlags,
    ];
    const files = treeOf({ ...FLAG_FILES, [fileName]: markMembers ? text + MARK_MEMBERS.end : text });
    const run = await clang.run(flags, [...headers, ...module, files], LIMITS);
    return { ...run, ir: new TextDecoder().decode(run.output), reports: parseReports(run.log, fileName) };
  };

  const options = {
    plain: mustCompilePlainly(source, language),
    markMembers: !request.optimize && !request.forReading,
  };
  let result = await attempt(options);
  const suspect = result.reports.some(mayBeClash) || definesLibraryName(result.ir, source, language);
  if (suspect && !options.plain && PLAIN_FLAGS[language]) {
    options.plain = true;
    result = await attempt(options);
  }
  // An unclosed brace or comment leads Clang into the line that we added, which the reader must not hear of.
  if (options.markMembers && !result.succeeded && result.log.includes('clang attribute')) {
    result = await attempt({ ...options, markMembers: false });
  }
  // An overflowed stack says nothing of where. Clang's own limit, set lower, gives the line.
  if (result.cutShort === 'stack' && language !== 'c') {
    const { log, reports } = await attempt({ ...options, extraFlags: [SHALLOW_TEMPLATES] });
    result = { ...result, log, reports };
  }

  const placed = nameLookalikes(toDiagnostics(result.reports, source), source);
  const diagnostics = language === 'cpp' ? suggestIncludes(placed, includedHeaders(source)) : placed;
  const diagnosed = { diagnostics, log: readableLog(result.log) };
  const failure = (status: NotCompiled['status'], message: string): NotCompiled => ({ status, message, ...diagnosed });
  if (result.cutShort)
    return failure(result.cutShort === 'crash' ? 'unsupported' : 'limit', CUT_SHORT[result.cutShort]);
  if (!result.succeeded) return { ...explainFailure(result.reports, diagnostics, request), ...diagnosed };

  const { ir } = result;
  if (!hasEntry(ir, request)) return failure('compile-error', missingEntry(source, language));
  return { status: 'compiled', ir, fileName, libraries, ...diagnosed };
}

async function declareFunctions(clang: Clang, headers: Tree[], request: CompileRequest): Promise<string> {
  const fileName = FILE_NAMES[request.language];
  const flags = [...commonFlags(request), ...SYNTAX_TREE_FLAGS, fileName];
  const { output, cutShort } = await clang.run(flags, [...headers, treeOf({ [fileName]: request.source })], LIMITS);
  if (cutShort || output.length === 0) return request.source;
  return withPrototypes(request.source, new TextDecoder().decode(output));
}

function hasEntry(ir: string, { language }: CompileRequest): boolean {
  const defines = (name: string): boolean => new RegExp(`^define [^@\\n]*@${name}\\(`, 'm').test(ir);
  return defines('main') || (language === 'arduino' && defines('setup') && defines('loop'));
}
