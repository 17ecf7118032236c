/** The parts that we read of the tree that `-ast-dump=json` prints. What the module holds is not in it. */

export const SYNTAX_TREE_FLAGS = ['-ast-dump=json', '-ferror-limit', '0', '-w', '-fno-spell-checking'];

export interface Position {
  /** In bytes. */
  offset?: number;
  includedFrom?: unknown;
  expansionLoc?: Position;
}

export interface SyntaxNode {
  id?: string;
  kind?: string;
  name?: string;
  loc?: Position;
  range?: { begin: Position; end: Position };
  inner?: SyntaxNode[];
  previousDecl?: string;
  parentDeclContextId?: string;
  isImplicit?: boolean;
  isInvalid?: boolean;
  castKind?: string;
  /** The member that a union's list initialises. */
  field?: { name?: string };
  /** In place of `inner` for a list that is shorter than its array: the filler, then the elements. */
  array_filler?: SyntaxNode[];
}

const written = (position?: Position): Position | undefined => position?.expansionLoc ?? position;

export class SyntaxTree {
  /** The top level of the reader's file. */
  readonly declarations: SyntaxNode[];
  readonly source: string;
  /** For each byte of the source's UTF-8, its index in UTF-16 units; and for each of those, its line. */
  private readonly indices: number[] = [];
  private readonly lines: number[] = [];

  constructor(source: string, dump: string) {
    this.source = source;
    this.declarations = ((JSON.parse(dump) as SyntaxNode).inner ?? []).filter(
      ({ loc, isImplicit }) => !isImplicit && written(loc)?.offset !== undefined && !written(loc)?.includedFrom,
    );
    let index = 0;
    for (const byte of new TextEncoder().encode(source)) {
      this.indices.push(index);
      if (byte < 0x80 || byte >= 0xc0) index += byte >= 0xf0 ? 2 : 1;
    }
    let line = 1;
    for (const text of source.split(/(?<=\n|\r(?!\n))/)) {
      for (let count = text.length; count > 0; count--) this.lines.push(line);
      line = Number(/^\s*#\s*(?:line\s+)?(\d+)/.exec(text)?.[1] ?? line + 1);
    }
  }

  /** A position's index in the source. One inside a macro is where the macro was used. */
  indexOf(position?: Position): number {
    return this.indices[written(position)?.offset ?? 0] ?? this.source.length;
  }

  /** The line that Clang gives to an index, which a #line directive changes. */
  lineAt(index: number): number {
    return this.lines[index];
  }
}
