import type { Clang, ClangRun } from './clang.ts';
import { definesLibraryName, mayBeClash, mustCompilePlainly, PLAIN_FLAGS } from './clashes.ts';
import { isChecked, type CompileRequest } from './compilation.ts';
import { parseReports, type Report } from './diagnostics.ts';
import { treeOf, type Tree } from './files.ts';
import { commonFlags, FILE_NAMES, FLAG_FILES, importFlags, MARK_MEMBERS, programFlags } from './flags.ts';
import { LIMITS, SHALLOW_TEMPLATES } from './limits.ts';
import { rewordUnimported } from './missing-includes.ts';
import { withPrototypes } from './sketch.ts';
import { SYNTAX_TREE_FLAGS, SyntaxTree } from './syntax-tree.ts';
import { includedHeaders } from './unsupported.ts';

export interface Attempt extends Omit<ClangRun, 'output'> {
  output: string;
  reports: Report[];
}

/** The runs of Clang that one program takes. Most take one. */
export class Build {
  private readonly clang: Clang;
  private readonly library: Tree[];
  private readonly request: CompileRequest;
  private text: string;
  private plain: boolean;

  constructor(clang: Clang, library: Tree[], request: CompileRequest) {
    this.clang = clang;
    this.library = library;
    this.request = request;
    this.text = request.source;
    this.plain = mustCompilePlainly(request.source, request.language);
  }

  /** The output is the program's IR. */
  async compile(): Promise<Attempt> {
    const { source, language } = this.request;
    const checked = isChecked(this.request);
    const sketch = language === 'arduino' && (await this.syntaxTree());
    if (sketch) this.text = withPrototypes(sketch);

    let result = await this.emit(checked);
    const suspect = result.reports.some(mayBeClash) || definesLibraryName(result.output, source, language);
    if (suspect && !this.plain && PLAIN_FLAGS[language]) {
      this.plain = true;
      result = await this.emit(checked);
    }
    // An unclosed brace or comment leads Clang into the line that we added, which the reader must not hear of.
    if (checked && !result.succeeded && result.log.includes('clang attribute')) result = await this.emit(false);
    // An overflowed stack says nothing of where. Clang's own limit, set lower, gives the line.
    if (result.cutShort === 'stack' && language !== 'c') {
      const { log, reports } = await this.emit(false, [SHALLOW_TEMPLATES]);
      return { ...result, log, reports };
    }
    return result;
  }

  async syntaxTree(): Promise<SyntaxTree | undefined> {
    const { output, cutShort } = await this.run([...commonFlags(this.request), ...SYNTAX_TREE_FLAGS], this.text);
    return cutShort || !output ? undefined : new SyntaxTree(this.text, output);
  }

  private emit(markMembers: boolean, extraFlags: string[] = []): Promise<Attempt> {
    const { flags, end } = markMembers ? MARK_MEMBERS : { flags: [], end: '' };
    return this.run([...programFlags(this.request), ...flags, ...extraFlags], this.text + end);
  }

  private async run(flags: string[], text: string): Promise<Attempt> {
    const { language } = this.request;
    const fileName = FILE_NAMES[language];
    const run = await this.clang.run(
      [...flags, ...(this.plain ? PLAIN_FLAGS[language]! : importFlags(this.request)), fileName],
      [...this.library, treeOf({ ...FLAG_FILES, [fileName]: text })],
      LIMITS,
    );
    const output = run.cutShort ? '' : new TextDecoder().decode(run.output);
    const log = rewordUnimported(run.log, includedHeaders(text));
    return { ...run, output, log, reports: parseReports(log, fileName) };
  }
}
